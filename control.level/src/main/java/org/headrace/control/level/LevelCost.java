package org.headrace.control.level;

import org.headrace.api.Dimension;
import org.headrace.api.option.Option;
import org.headrace.api.option.Settings;
import org.headrace.api.option.Type;
import org.headrace.api.regulation.Waterway;
import org.headrace.api.solver.ProblemBuilder;

/**
 * What every regulator here tries to keep small, summed over pools and intervals: level error, and
 * changes of flow. Each costs about 1 at its nominal size.
 *
 * <p>A level error is split, as cheaply as it can be, into a part within the preferred zone, a part
 * between that and the emergency zone, and the rest. Each part costs its weight times its square.
 *
 * @param emergency the emergency zone, in preferred zones
 * @param move the nominal change of flow, in m3/s
 */
record LevelCost(double emergency, double zoneWeight, double emergencyWeight, double move) {
  private static final Type<Double> WEIGHT =
      Type.number().where(weight -> weight >= 1 && weight <= 1e6, "a number from 1 to 1e6");

  static final Option<Double> MOVE =
      Option.of(
              "move",
              Type.positive(Dimension.FLOW),
              "The change of flow that costs as much as an interval at the edge of the zone.")
          .orElse("2.5 m3/s");
  static final Option<Double> ZONE_WEIGHT =
      Option.of(
              "zone-weight",
              WEIGHT,
              "The weight on level error beyond the preferred zone; within it, 1.")
          .orElse("100");
  static final Option<Double> EMERGENCY_WEIGHT =
      Option.of("emergency-weight", WEIGHT, "The weight on level error in the emergency zone.")
          .orElse("10000");

  static LevelCost of(Waterway waterway, Settings settings) {
    return new LevelCost(
        waterway.emergencyZone() / waterway.zone(),
        settings.get(ZONE_WEIGHT),
        Math.max(settings.get(ZONE_WEIGHT), settings.get(EMERGENCY_WEIGHT)),
        settings.get(MOVE));
  }

  /** The cost of one interval at a level error, given in preferred zones. */
  double ofLevel(double error) {
    double size = Math.abs(error);
    double give = 1 / zoneWeight + 1 / emergencyWeight;
    double within = Math.min(1, size / (1 + give));
    double beyond = Math.min(emergency - 1, (size - within) / (zoneWeight * give));
    double rest = size - within - beyond;
    return within * within + zoneWeight * beyond * beyond + emergencyWeight * rest * rest;
  }

  /** The cost of a change of flow is this times its square. */
  double moveWeight() {
    return 1 / (move * move);
  }

  /** Subtracts a level error, in preferred zones, from a row, and charges for it. */
  void addLevel(ProblemBuilder problem, int row, String plant, int step) {
    addPart(problem, row, problem.addVariable("within-zone", plant, step, -1, 1), 1);
    addPart(
        problem,
        row,
        problem.addVariable("beyond-zone", plant, step, 1 - emergency, emergency - 1),
        zoneWeight);
    addPart(
        problem,
        row,
        problem.addVariable(
            "emergency", plant, step, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY),
        emergencyWeight);
  }

  private static void addPart(ProblemBuilder problem, int row, int part, double weight) {
    problem.addTerm(row, part, -1);
    problem.addProduct(part, part, weight);
  }
}
