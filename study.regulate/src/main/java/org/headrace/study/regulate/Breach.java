package org.headrace.study.regulate;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.headrace.api.Dimension;
import org.headrace.api.option.Node;
import org.headrace.api.regulation.Waterway;
import org.headrace.api.river.Limit;
import org.headrace.api.river.Quantity;
import org.headrace.api.series.TimeGrid;

/**
 * An unbroken time in which a plant was beyond a limit.
 *
 * @param size the greatest excess, in the unit of {@code dimension}
 */
record Breach(
    String plant, String limit, Instant from, Instant to, double size, Dimension dimension) {
  /** Round-off, in m or m3/s. */
  private static final double TOLERANCE = 1e-6;

  private static final double HOUR = 3600;

  /** Every breach of the emergency zone and of the turbine limits at a plant. */
  static List<Breach> at(Course course, int plant) {
    Waterway waterway = course.waterway;
    String id = waterway.river().plant(plant).id();
    Limit limit = waterway.river().plant(plant).limit(Quantity.TURBINE);
    TimeGrid grid = waterway.intervals();
    double[] error = course.levelError(plant);
    double[] asked = course.asked[plant];
    IntToDoubleFunction flow =
        k ->
            k < 0
                ? waterway.start().released(plant, 1, 0)
                : course.turbine[plant][k * course.stepsPerInterval()];
    return Stream.of(
            find(
                id,
                "emergency-zone",
                Dimension.LENGTH,
                course.steps,
                k -> Math.abs(error[k + 1]) - waterway.emergencyZone()),
            find(
                id,
                "turbine.min",
                Dimension.FLOW,
                grid,
                k -> Math.max(0, limit.min(grid.epochSecond(k))) - asked[k]),
            find(
                id,
                "turbine.max",
                Dimension.FLOW,
                grid,
                k -> asked[k] - limit.max(grid.epochSecond(k))),
            find(
                id,
                "turbine.ramp",
                Dimension.FLOW,
                grid,
                k ->
                    Math.abs(flow.applyAsDouble(k) - flow.applyAsDouble(k - 1))
                        - limit.ramp(grid.epochSecond(k)) * grid.seconds(k) / HOUR))
        .flatMap(List::stream)
        .toList();
  }

  private static List<Breach> find(
      String plant, String limit, Dimension dimension, TimeGrid grid, IntToDoubleFunction excess) {
    List<Breach> breaches = new ArrayList<>();
    for (int k = 0; k < grid.steps(); k++) {
      int first = k;
      double worst = 0;
      for (; k < grid.steps() && excess.applyAsDouble(k) > TOLERANCE; k++) {
        worst = Math.max(worst, excess.applyAsDouble(k));
      }
      if (k > first) {
        breaches.add(new Breach(plant, limit, grid.time(first), grid.time(k), worst, dimension));
      }
    }
    return breaches;
  }

  Node figures() {
    return Node.map()
        .with("plant", plant)
        .with("limit", limit)
        .with("time", from.toString())
        .with("until", to.toString())
        .with("size", size)
        .with("unit", dimension.symbol());
  }
}
