package org.headrace.control.level;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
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

  /**
   * The share of a flat pool's rise in one interval below which a response counts as none. An
   * implicit scheme sends a trace ahead of each wave, and such terms, a billion times smaller than
   * the rest, stall solvers.
   */
  private static final double TRACE = 1e-2;

  /** By the plant that moves: the mean rise, in these units, in each interval after 1 m3/s more. */
  Map<Integer, double[]> responses(int intervals, double unit) {
    Map<Integer, double[]> responses = new TreeMap<>();
    turbines.forEach(
        (mover, response) -> {
          double least = TRACE * Math.abs(response.slope()) * SLICES;
          responses.put(
              mover,
              IntStream.range(0, intervals)
                  .mapToDouble(response::during)
                  .map(rise -> Math.abs(rise) < least ? 0 : rise / unit)
                  .toArray());
        });
    return responses;
  }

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
