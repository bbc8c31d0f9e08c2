package org.headrace.control.level;

import java.util.List;
import java.util.Map;
import org.headrace.api.regulation.Disturbance;
import org.headrace.api.regulation.Waterway;

/**
 * The linear model of one regulated pool: its step response to each flow that moves it.
 *
 * @param turbines by regulated plant: this one, and those just above it
 * @param memory the intervals for which waves are followed
 */
record PoolModel(
    int plant, Map<Integer, StepResponse> turbines, List<Forcing> forcings, int memory) {
  /** The slices in an interval. Locks keep their own times, so they are followed more finely. */
  static final int SLICES = 6;

  /** A disturbance at a plant, and this pool's response to it. */
  record Forcing(Disturbance kind, int plant, StepResponse response) {
    boolean isLock() {
      return kind != Disturbance.INFLOW;
    }

    /** The mean flow in a slice, counted from the start of the run, in m3/s. */
    double flow(Waterway waterway, int slice) {
      double length = waterway.intervals().seconds(0) / SLICES;
      double from = (double) waterway.intervals().epochSecond(0) + slice * length;
      return waterway.disturbances().mean(kind, plant, from, from + length);
    }

    /** The flow in the steady river from which the run starts, in m3/s. */
    double atStart(Waterway waterway) {
      return isLock() ? 0 : Identification.steadyInflow(waterway, plant);
    }
  }
}
