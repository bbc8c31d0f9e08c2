package org.headrace.control.level;

import java.util.Objects;
import java.util.stream.IntStream;
import org.headrace.api.regulation.Waterway;

/** One pool's linear model under PI control, over the first intervals of the run. */
final class Rehearsal {
  private final Waterway waterway;
  private final PoolModel pool;
  private final LevelCost cost;
  private final double deadBand;
  private final int[] above;
  private final double[] supplied;
  private final double[] drawn;
  private final TurbineRange[] ranges;

  /**
   * If no turbine ever moved: the mean level error in each interval, then that at its end, in m.
   */
  private final double[] unregulated;

  /** By plant, the same pairs for a unit move at the start of the first interval. */
  private final double[][] responses;

  Rehearsal(Waterway waterway, PoolModel pool, LevelCost cost, double deadBand, int intervals) {
    this.waterway = waterway;
    this.pool = pool;
    this.cost = cost;
    this.deadBand = deadBand;
    int plant = pool.plant();
    above = Metering.regulatedAbove(waterway, plant);
    supplied =
        IntStream.range(0, intervals)
            .mapToDouble(k -> Metering.supplied(waterway, plant, k))
            .toArray();
    drawn =
        IntStream.range(0, intervals)
            .mapToDouble(k -> Metering.drawn(waterway, plant, k))
            .toArray();
    ranges =
        IntStream.range(0, intervals)
            .mapToObj(k -> TurbineRange.of(waterway, plant, k))
            .toArray(TurbineRange[]::new);
    Outlook outlook = new Outlook(intervals);
    for (PoolModel.Forcing forcing : pool.forcings()) {
      outlook.follow(
          forcing.response(),
          forcing.atStart(waterway),
          intervals * PoolModel.SLICES,
          slice -> forcing.flow(waterway, slice));
    }
    unregulated = pairs(outlook, intervals);
    responses = new double[waterway.river().size()][];
    pool.turbines()
        .forEach(
            (mover, response) -> {
              Outlook moved = new Outlook(intervals);
              moved.add(response, 1, 0);
              responses[mover] = pairs(moved, intervals);
            });
  }

  int plant() {
    return pool.plant();
  }

  /** The pool's area, in m2. */
  double area() {
    double slice = waterway.intervals().seconds(0) / PoolModel.SLICES;
    return -slice / Objects.requireNonNull(pool.turbines().get(plant())).slope();
  }

  /**
   * Runs the controller, and returns its {@link LevelCost}.
   *
   * @param flows by plant, the flow before each interval and in the last; those of the plants above
   *     are read, and this plant's are written
   */
  double run(PiGains gains, double[][] flows) {
    double[] errors = unregulated.clone();
    double[] own = new double[ranges.length + 1];
    own[0] = waterway.start().released(plant(), 1, 0);
    flows[plant()] = own;
    PiLaw law = new PiLaw(gains, ranges.length, waterway.intervals().seconds(0), deadBand, own[0]);
    double sum = 0;
    for (int k = 0; k < ranges.length; k++) {
      double supply = supplied[k];
      for (int other : above) {
        supply += flows[other][k];
        addMove(errors, k, responses[other], flows[other][k + 1] - flows[other][k]);
      }
      own[k + 1] = law.next(k == 0 ? 0 : errors[2 * k - 1], supply, drawn[k], own[k], ranges[k]);
      double change = own[k + 1] - own[k];
      addMove(errors, k, responses[plant()], change);
      sum += cost.ofLevel(errors[2 * k] / waterway.zone()) + cost.moveWeight() * change * change;
    }
    return sum;
  }

  private static double[] pairs(Outlook outlook, int intervals) {
    return IntStream.range(0, 2 * intervals)
        .mapToDouble(i -> i % 2 == 0 ? outlook.during(i / 2) : outlook.after(i / 2 + 1))
        .toArray();
  }

  private static void addMove(double[] errors, int interval, double[] response, double change) {
    if (change != 0) {
      for (int i = 2 * interval; i < errors.length; i++) {
        errors[i] += change * response[i - 2 * interval];
      }
    }
  }
}
