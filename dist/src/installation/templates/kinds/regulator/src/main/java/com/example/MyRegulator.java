package com.example;

import java.util.Arrays;
import java.util.List;
import org.headrace.api.Dimension;
import org.headrace.api.Notes;
import org.headrace.api.option.Option;
import org.headrace.api.option.Settings;
import org.headrace.api.option.Type;
import org.headrace.api.regulation.Regulator;
import org.headrace.api.regulation.RegulatorFactory;
import org.headrace.api.regulation.Waterway;
import org.headrace.api.river.Limit;
import org.headrace.api.river.Quantity;
import org.headrace.api.river.River;
import org.osgi.service.component.annotations.Component;

/** Passes on the flow from above, and more in proportion to the error in level. */
@Component
public final class MyRegulator implements RegulatorFactory {
  private static final Option<Double> GAIN =
      Option.of(
              "per-cm",
              Type.positive(Dimension.FLOW),
              "The extra flow for each cm above the target.")
          .orElse("2 m3/s");

  @Override
  public String name() {
    return "@name@";
  }

  @Override
  public String summary() {
    return "Proportional control, with the flow from above fed forward.";
  }

  @Override
  public List<Option<?>> options() {
    return List.of(GAIN);
  }

  @Override
  public Regulator create(Waterway waterway, Settings settings, Notes notes) {
    River river = waterway.river();
    double perMetre = 100 * settings.get(GAIN);
    return (interval, forebay, before) -> {
      long now = waterway.intervals().epochSecond(interval);
      double[] turbine = before.clone();
      for (int plant : waterway.regulated()) {
        double arriving = Arrays.stream(river.upstreamOf(plant)).mapToDouble(i -> before[i]).sum();
        double error = forebay[plant] - waterway.target(plant);
        Limit limit = river.plant(plant).limit(Quantity.TURBINE);
        double ramp = limit.ramp(now) * waterway.intervals().seconds(interval) / 3600;
        double wanted =
            within(arriving + perMetre * error, before[plant] - ramp, before[plant] + ramp);
        turbine[plant] = within(wanted, Math.max(0, limit.min(now)), limit.max(now));
      }
      return turbine;
    };
  }

  private static double within(double value, double min, double max) {
    return Math.max(min, Math.min(max, value));
  }
}
