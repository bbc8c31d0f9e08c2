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

  /** The level error at the end of each interval if no turbine ever moved, in m. */
  private final double[] unregulated;

  /** By plant, the rise at the end of each interval from a unit move at the start of the first. */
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
    unregulated = new double[intervals];
    pool.forcings().forEach(this::addForcing);
    responses = new double[waterway.river().size()][];
    pool.turbines()
        .forEach(
            (mover, response) ->
                responses[mover] =
                    IntStream.rangeClosed(1, intervals)
                        .mapToDouble(k -> response.after(k * PoolModel.SLICES))
                        .toArray());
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
    double[] own = new double[errors.length + 1];
    own[0] = waterway.start().released(plant(), 1, 0);
    flows[plant()] = own;
    PiLaw law = new PiLaw(gains, errors.length, waterway.intervals().seconds(0), deadBand, own[0]);
    double sum = 0;
    for (int k = 0; k < errors.length; k++) {
      double supply = supplied[k];
      for (int other : above) {
        supply += flows[other][k];
        addMove(errors, k, responses[other], flows[other][k + 1] - flows[other][k]);
      }
      own[k + 1] = law.next(k == 0 ? 0 : errors[k - 1], supply, drawn[k], own[k], ranges[k]);
      double change = own[k + 1] - own[k];
      addMove(errors, k, responses[plant()], change);
      sum += cost.ofLevel(errors[k] / waterway.zone()) + cost.moveWeight() * change * change;
    }
    return sum;
  }

  private static void addMove(double[] errors, int interval, double[] response, double change) {
    if (change != 0) {
      for (int k = interval; k < errors.length; k++) {
        errors[k] += change * response[k - interval];
      }
    }
  }

  private void addForcing(PoolModel.Forcing forcing) {
    double before = forcing.atStart(waterway);
    for (int slice = 0; slice < unregulated.length * PoolModel.SLICES; slice++) {
      double flow = forcing.flow(waterway, slice, 1);
      for (int k = slice / PoolModel.SLICES; k < unregulated.length && flow != before; k++) {
        unregulated[k] +=
            (flow - before) * forcing.response().after((k + 1) * PoolModel.SLICES - slice);
      }
      before = flow;
    }
  }
}
