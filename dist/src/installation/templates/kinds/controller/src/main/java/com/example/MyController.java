package com.example;

import java.time.Duration;
import java.util.List;
import org.headrace.api.control.Assignment;
import org.headrace.api.control.Controller;
import org.headrace.api.control.ControllerFactory;
import org.headrace.api.control.Outlook;
import org.headrace.api.control.Plan;
import org.headrace.api.model.RiverModel;
import org.headrace.api.option.Option;
import org.headrace.api.option.Settings;
import org.headrace.api.option.Type;
import org.headrace.api.river.Quantity;
import org.headrace.api.river.RiverState;
import org.headrace.api.river.Trajectory;
import org.headrace.api.series.TimeGrid;
import org.osgi.service.component.annotations.Component;

/** Asks each plant to go on as before. The study shares out the difference from the load. */
@Component
public final class MyController implements ControllerFactory {
  private static final Option<Duration> MEMORY =
      Option.of("memory", Type.step(), "The time over which past releases are averaged.")
          .orElse("1 h");

  @Override
  public String name() {
    return "@name@";
  }

  @Override
  public String summary() {
    return "Each plant repeats its recent mean release.";
  }

  @Override
  public List<Option<?>> options() {
    return List.of(MEMORY);
  }

  @Override
  public Controller create(Assignment assignment, Settings settings) {
    double memory = settings.get(MEMORY).toSeconds();
    return outlook -> plan(assignment, outlook, memory);
  }

  private static Plan plan(Assignment assignment, Outlook outlook, double memory) {
    RiverModel model = assignment.model();
    RiverState state = outlook.state();
    long now = state.epochSecond();
    long next = assignment.horizon(now).epochSecond(1);
    Trajectory.Builder course = Trajectory.builder(model.river(), TimeGrid.of(now, next), state);
    for (int plant = 0; plant < model.river().size(); plant++) {
      double spill = outlook.orderedSpill(plant, now, next);
      double most = model.river().plant(plant).limit(Quantity.TURBINE).max(now);
      double turbine = Math.max(0, Math.min(most, state.released(plant, memory, 0) - spill));
      double level = state.forebay(plant);
      double drop = model.settledDrop(plant, state);
      double head = level - model.tailwater(plant, state, turbine + spill, drop);
      course
          .set(plant, Quantity.TURBINE, new double[] {turbine})
          .set(plant, Quantity.SPILL, new double[] {spill})
          .set(plant, Quantity.OUTFLOW, new double[] {turbine + spill})
          .set(plant, Quantity.POWER, new double[] {model.power(plant, turbine, head)})
          .set(plant, Quantity.FOREBAY, new double[] {level, level});
    }
    return Plan.ofBasepoints(course.build());
  }
}
