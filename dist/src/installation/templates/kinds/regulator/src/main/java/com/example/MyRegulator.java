package com.example;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import org.headrace.api.Notes;
import org.headrace.api.option.Option;
import org.headrace.api.option.Settings;
import org.headrace.api.option.Type;
import org.headrace.api.regulation.Regulator;
import org.headrace.api.regulation.RegulatorFactory;
import org.headrace.api.regulation.Waterway;
import org.headrace.api.river.Limit;
import org.headrace.api.river.Pool;
import org.headrace.api.river.Quantity;
import org.headrace.api.river.River;
import org.osgi.service.component.annotations.Component;

/** Passes on the flow from above, and more in proportion to the error in level. */
@Component
public final class MyRegulator implements RegulatorFactory {
  private static final Option<Duration> RESPONSE =
      Option.of("response", Type.step(), "The time in which to undo an error in level.")
          .orElse("1 h");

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
    return List.of(RESPONSE);
  }

  @Override
  public Regulator create(Waterway waterway, Settings settings, Notes notes) {
    River river = waterway.river();
    double response = settings.get(RESPONSE).toSeconds();
    return (interval, forebay, before) -> {
      long now = waterway.intervals().epochSecond(interval);
      double[] turbine = before.clone();
      for (int plant : waterway.regulated()) {
        Pool pool = river.plant(plant).pool();
        double arriving = Arrays.stream(river.upstreamOf(plant)).mapToDouble(i -> before[i]).sum();
        double excess = pool.volume(forebay[plant]) - pool.volume(waterway.target(plant));
        Limit limit = river.plant(plant).limit(Quantity.TURBINE);
        double ramp = limit.ramp(now) * waterway.intervals().seconds(interval) / 3600;
        double wanted =
            within(arriving + excess / response, before[plant] - ramp, before[plant] + ramp);
        turbine[plant] = within(wanted, Math.max(0, limit.min(now)), limit.max(now));
      }
      return turbine;
    };
  }

  private static double within(double value, double min, double max) {
    return Math.max(min, Math.min(max, value));
  }
}
