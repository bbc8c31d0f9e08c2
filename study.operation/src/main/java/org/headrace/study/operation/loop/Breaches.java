package org.headrace.study.operation.loop;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.headrace.api.river.Limit;
import org.headrace.api.river.Plant;
import org.headrace.api.river.Quantity;
import org.headrace.api.river.Trajectory;
import org.headrace.api.series.TimeGrid;

/** Finds where a course breaks its river's limits, from the course alone. */
public final class Breaches {
  private static final double HOUR = 3600;

  /** Smaller excesses are rounding: 1 mm of level, and 0.05 m3/s or MW. */
  private static final double LEVEL_TOLERANCE = 1e-3;

  private static final double FLOW_TOLERANCE = 0.05;
  private static final List<Quantity> LIMITED =
      List.of(Quantity.FOREBAY, Quantity.OUTFLOW, Quantity.TURBINE, Quantity.SPILL, Quantity.POWER);

  private Breaches() {}

  /** A ramp is judged over this many steps: an hour, or one step if that is longer. */
  static int stepsInRamp(TimeGrid grid) {
    return (int) Math.max(1, HOUR / grid.seconds(0));
  }

  public static List<Breach> of(Trajectory course) {
    List<Breach> found = new ArrayList<>();
    visit(
        course,
        (plant, quantity, side, count, excess) -> {
          int since = -1;
          double worst = 0;
          for (int k = 0; k <= count; k++) {
            double over = k < count ? excess.applyAsDouble(k) : 0;
            if (over > tolerance(quantity)) {
              since = since < 0 ? k : since;
              worst = Math.max(worst, over);
            } else if (since >= 0) {
              found.add(
                  new Breach(
                      plant,
                      quantity,
                      side,
                      course.grid().time(since),
                      course.grid().time(Math.min(k, course.grid().steps())),
                      worst));
              since = -1;
              worst = 0;
            }
          }
        });
    found.sort(Comparator.comparing(Breach::from));
    return found;
  }

  /** The limits that a course is at or beyond in any of these steps, as {@code GCL turbine.max}. */
  public static List<String> binding(Trajectory course, int fromStep, int toStep) {
    List<String> names = new ArrayList<>();
    visit(
        course,
        (plant, quantity, side, count, excess) -> {
          int shift = quantity.isLevel() ? 1 : 0;
          if (IntStream.range(fromStep + shift, toStep + shift)
              .anyMatch(k -> excess.applyAsDouble(k) > -tolerance(quantity))) {
            names.add(plant + " " + quantity.key() + "." + side);
          }
        });
    return names;
  }

  private static double tolerance(Quantity quantity) {
    return quantity.isLevel() ? LEVEL_TOLERANCE : FLOW_TOLERANCE;
  }

  private interface Visitor {
    void accept(
        String plant, Quantity quantity, String side, int count, IntToDoubleFunction excess);
  }

  private static void visit(Trajectory course, Visitor visitor) {
    TimeGrid grid = course.grid();
    int lag = stepsInRamp(grid);
    double hours = lag * grid.seconds(0) / HOUR;
    for (int plant = 0; plant < course.river().size(); plant++) {
      Plant dam = course.river().plant(plant);
      for (Quantity quantity : LIMITED) {
        Limit limit = dam.limit(quantity);
        double[] values = course.get(plant, quantity);
        visitor.accept(
            dam.id(),
            quantity,
            "min",
            values.length,
            k -> limit.min(grid.epochSecond(k)) - values[k]);
        visitor.accept(
            dam.id(),
            quantity,
            "max",
            values.length,
            k -> values[k] - limit.max(grid.epochSecond(k)));
        if (limit.hasRamp()) {
          visitor.accept(
              dam.id(),
              quantity,
              "ramp",
              values.length,
              k ->
                  Math.abs(values[k] - values[Math.max(0, k - lag)])
                      - hours * limit.ramp(grid.epochSecond(k)));
        }
      }
    }
  }
}
