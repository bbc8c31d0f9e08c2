package com.example;

import java.util.Arrays;
import java.util.List;
import org.headrace.api.Dimension;
import org.headrace.api.Notes;
import org.headrace.api.model.Hydraulics;
import org.headrace.api.option.Option;
import org.headrace.api.option.Settings;
import org.headrace.api.option.Type;
import org.headrace.api.records.Estimator;
import org.headrace.api.river.Pool;
import org.headrace.api.river.Quantity;
import org.headrace.api.river.Trajectory;
import org.osgi.service.component.annotations.Component;

/** Trusts the meters, and puts each pool's drift down to ungauged inflow. */
@Component
public final class MyEstimator implements Estimator {
  private static final Option<Double> SHARE =
      Option.of("share", Type.nonNegative(Dimension.NONE), "The share of the drift to correct.")
          .orElse("100 %");

  @Override
  public String name() {
    return "@name@";
  }

  @Override
  public String summary() {
    return "A steady local inflow that ends each pool at its recorded level.";
  }

  @Override
  public List<Option<?>> options() {
    return List.of(SHARE);
  }

  @Override
  public Trajectory reconcile(
      Trajectory measured, Hydraulics hydraulics, Settings settings, Notes notes) {
    Trajectory simulated = hydraulics.route(measured);
    Trajectory.Builder corrected = measured.toBuilder();
    int end = measured.grid().steps();
    double seconds = measured.grid().period().length().toSeconds();
    for (int plant = 0; plant < measured.river().size(); plant++) {
      Pool pool = measured.river().plant(plant).pool();
      double missing =
          pool.volume(measured.get(plant, Quantity.FOREBAY)[end])
              - pool.volume(simulated.get(plant, Quantity.FOREBAY)[end]);
      double extra = settings.get(SHARE) * missing / seconds;
      double[] inflow = measured.get(plant, Quantity.INFLOW);
      corrected.set(plant, Quantity.INFLOW, Arrays.stream(inflow).map(q -> q + extra).toArray());
    }
    notes.add(name() + " changed each local inflow to close its pool's balance.");
    return hydraulics.route(corrected.build());
  }
}
