package org.headrace.model.hydraulics;

import org.headrace.api.model.Horizon;
import org.headrace.api.river.RiverState;
import org.headrace.api.series.TimeGrid;

/** The river from one plant down to the next pool. Immutable. */
interface Reach {
  /** The water on its way down the reach, given what the plant has released until now. */
  Transit start(RiverState state, int plant);

  /** Adds what the plant's releases bring to the balance of the pool below. */
  void linearise(Horizon horizon, int plant, PoolRows below);

  /** The share of a release in this step that is still in the reach at the end of the grid. */
  double stillInTransit(TimeGrid grid, int step);

  /** The water in a reach during one simulation. */
  interface Transit {
    /** Takes in a steady release, in m3/s, and returns the volume that arrives meanwhile, in m3. */
    double pass(double seconds, double release);

    /** The water in the reach, in m3. */
    double volume();
  }
}
