package org.headrace.control.level;

import org.headrace.api.regulation.Waterway;
import org.headrace.api.river.Limit;
import org.headrace.api.river.Quantity;

/**
 * What a plant's turbines may do in one interval, in m3/s.
 *
 * @param ramp the greatest change from the interval before; it may be infinite, as may {@code max}
 */
record TurbineRange(double min, double max, double ramp) {
  private static final double HOUR = 3600;

  /** The range in an interval, which may lie beyond the end of the run. */
  static TurbineRange of(Waterway waterway, int plant, int interval) {
    Limit limit = waterway.river().plant(plant).limit(Quantity.TURBINE);
    double seconds = waterway.intervals().seconds(0);
    long time = waterway.intervals().epochSecond(0) + interval * (long) seconds;
    return new TurbineRange(
        Math.max(0, limit.min(time)), limit.max(time), limit.ramp(time) * seconds / HOUR);
  }

  /** The flow nearest to the one wanted, and failing that to the range, that the ramp allows. */
  double nearest(double wanted, double before) {
    double inRange = Math.max(min, Math.min(max, wanted));
    return Double.isInfinite(ramp)
        ? inRange
        : Math.max(before - ramp, Math.min(before + ramp, inRange));
  }

  boolean holds(double flow) {
    return flow >= min && flow <= max;
  }
}
