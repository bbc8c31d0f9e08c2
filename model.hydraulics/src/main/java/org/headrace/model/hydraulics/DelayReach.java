package org.headrace.model.hydraulics;

import org.headrace.api.model.Horizon;
import org.headrace.api.river.RiverState;
import org.headrace.api.series.TimeGrid;

/**
 * A reach that delays a release and keeps its shape: {@code arrival(t) = release(t - travel)}. A
 * step's arrival is the mean of that over the step, so volume is kept at any step length.
 *
 * @param travel the travel time, in s; zero or more
 */
record DelayReach(double travel) implements Reach {
  /** Releases before the start are copied as means over this many seconds. */
  private static final double HISTORY_STEP = 60;

  @Override
  public Transit start(RiverState state, int plant) {
    ParcelQueue queue = new ParcelQueue();
    double earlier = travel;
    while (earlier > 0) {
      double later = (Math.ceil(earlier / HISTORY_STEP) - 1) * HISTORY_STEP;
      queue.add(earlier - later, state.released(plant, earlier, later));
      earlier = later;
    }
    return queue;
  }

  @Override
  public void linearise(Horizon horizon, int plant, PoolRows below) {
    TimeGrid grid = horizon.grid();
    int oldest = 0;
    for (int step = 0; step < grid.steps(); step++) {
      // What arrives in this step left between these two times.
      double from = elapsed(grid, step) - travel;
      double to = elapsed(grid, step + 1) - travel;
      double seconds = grid.seconds(step);
      if (from < 0) {
        double later = Math.max(0, -to);
        double mean = horizon.state().released(plant, -from, later);
        below.addKnownArrival(step, mean * (-from - later) / seconds);
      }
      while (elapsed(grid, oldest + 1) <= from) {
        oldest++;
      }
      for (int left = oldest; elapsed(grid, left) < to; left++) {
        double overlap =
            Math.min(to, elapsed(grid, left + 1)) - Math.max(from, elapsed(grid, left));
        below.addArrival(step, horizon.outflow(plant, left), overlap / seconds);
      }
    }
  }

  private static double elapsed(TimeGrid grid, int stamp) {
    return (double) (grid.epochSecond(stamp) - grid.epochSecond(0));
  }
}
