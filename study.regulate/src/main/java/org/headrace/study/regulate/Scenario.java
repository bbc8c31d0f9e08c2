package org.headrace.study.regulate;

import java.time.Duration;
import java.util.List;
import org.headrace.api.regulation.Disturbance;
import org.headrace.api.regulation.Disturbances;

/** The inflow and the lock of each plant, in the river's order. */
record Scenario(List<Hydrograph> inflows, List<Lock> locks) implements Disturbances {
  /**
   * How far past the end of a run waves and daily patterns go on, for regulators that look ahead.
   */
  static final Duration FORESIGHT = Duration.ofDays(1);

  @Override
  public double mean(Disturbance kind, int plant, double from, double to) {
    Hydrograph flow =
        switch (kind) {
          case INFLOW -> inflows.get(plant);
          case LOCK_FILLING -> locks.get(plant).filling();
          case LOCK_EMPTYING -> locks.get(plant).emptying();
        };
    return flow.mean(from, to);
  }
}
