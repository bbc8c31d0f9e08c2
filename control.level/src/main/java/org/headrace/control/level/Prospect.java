package org.headrace.control.level;

import java.util.List;
import java.util.Map;

/**
 * One pool over one horizon. Level errors are means over each step, in preferred zones.
 *
 * @param forecast the errors if no turbine moves
 * @param responses by the plant that moves: what 1 m3/s adds in its step, and in each after it
 * @param flow this pool's own turbine flow now, in m3/s
 * @param band its dead band now, in m3/s
 */
record Prospect(
    int plant,
    List<Double> forecast,
    Map<Integer, double[]> responses,
    double flow,
    List<TurbineRange> ranges,
    double band) {
  /** Stands in, as a multiple of the present flow and band, for a ramp where there is no limit. */
  private static final double UNLIMITED_MOVE = 4;

  /** A finite bound on the size of any move, in m3/s. */
  double greatestMove() {
    double widest = 0;
    for (TurbineRange range : ranges) {
      widest = Math.max(widest, Math.min(range.ramp(), Math.max(flow, range.max())));
    }
    return Double.isFinite(widest) ? widest : UNLIMITED_MOVE * (flow + band + 1);
  }
}
