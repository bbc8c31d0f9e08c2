package org.headrace.control.level;

import java.util.Arrays;
import org.headrace.api.regulation.Disturbance;
import org.headrace.api.regulation.Waterway;
import org.headrace.api.series.TimeGrid;

/** The flows, in m3/s, that a local controller has measured when it decides an interval. */
final class Metering {
  private Metering() {}

  /**
   * What entered a pool in the interval before, apart from the turbine flow of regulated plants.
   */
  static double supplied(Waterway waterway, int plant, int interval) {
    double flow = measured(waterway, Disturbance.INFLOW, plant, interval);
    for (int above : waterway.river().upstreamOf(plant)) {
      flow += measured(waterway, Disturbance.LOCK_EMPTYING, above, interval);
      flow +=
          waterway.isRegulated(above) ? 0 : measured(waterway, Disturbance.INFLOW, above, interval);
    }
    return flow;
  }

  /** What a plant's lock drew in the interval before. */
  static double drawn(Waterway waterway, int plant, int interval) {
    return measured(waterway, Disturbance.LOCK_FILLING, plant, interval);
  }

  /** The regulated plants just above one, whose turbine flow completes {@link #supplied}. */
  static int[] regulatedAbove(Waterway waterway, int plant) {
    return Arrays.stream(waterway.river().upstreamOf(plant))
        .filter(waterway::isRegulated)
        .toArray();
  }

  private static double measured(Waterway waterway, Disturbance kind, int plant, int interval) {
    if (interval == 0) {
      return kind == Disturbance.INFLOW ? Identification.steadyInflow(waterway, plant) : 0;
    }
    TimeGrid intervals = waterway.intervals();
    return waterway
        .disturbances()
        .mean(
            kind,
            plant,
            (double) intervals.epochSecond(interval - 1),
            (double) intervals.epochSecond(interval));
  }
}
