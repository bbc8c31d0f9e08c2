package org.headrace.estimator.spline;

import org.headrace.api.series.TimeGrid;

/** How much a recorded flow ramps: the mean absolute slope of its one-hour moving average. */
final class RampingScore {
  private static final double HALF_WINDOW = 1800;

  private RampingScore() {}

  /** The score of each interval between knots, in m3/s per s. */
  static double[] byInterval(TimeGrid grid, double[] flow, SplineBasis basis) {
    double start = (double) grid.epochSecond(0);
    double[] scores = new double[basis.intervals()];
    Accumulation earlier = new Accumulation(grid, flow);
    Accumulation later = new Accumulation(grid, flow);
    double before = 0;
    for (int step = 0; step < grid.steps(); step++) {
      double stamp = (double) grid.epochSecond(step);
      double middle = stamp + grid.seconds(step) / 2;
      double smooth =
          (later.until(middle + HALF_WINDOW) - earlier.until(middle - HALF_WINDOW))
              / (2 * HALF_WINDOW);
      int interval = (int) ((stamp - start) / basis.spacing());
      if (step > 0 && interval < scores.length) {
        scores[interval] += Math.abs(smooth - before) / basis.spacing();
      }
      before = smooth;
    }
    return scores;
  }

  /** The volume since the start, at rising times. Outside the grid the nearest flow goes on. */
  private static final class Accumulation {
    private final TimeGrid grid;
    private final double[] flow;
    private int step;
    private double volume;

    Accumulation(TimeGrid grid, double[] flow) {
      this.grid = grid;
      this.flow = flow;
    }

    double until(double epochSecond) {
      while (step < grid.steps() - 1 && (double) grid.epochSecond(step + 1) <= epochSecond) {
        volume += flow[step] * grid.seconds(step);
        step++;
      }
      return volume + flow[step] * (epochSecond - (double) grid.epochSecond(step));
    }
  }
}
