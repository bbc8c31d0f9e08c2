package org.headrace.control.planner;

import org.headrace.api.river.Limit;

/** The values that a limit allows throughout a step. */
record Range(double min, double max) {
  /**
   * The tightest of the limit at the step's start, middle and end; the start's, if they exclude
   * each other.
   */
  static Range over(Limit limit, long from, long to) {
    long middle = (from + to) / 2;
    double min = Math.max(limit.min(from), Math.max(limit.min(middle), limit.min(to - 1)));
    double max = Math.min(limit.max(from), Math.min(limit.max(middle), limit.max(to - 1)));
    return min <= max ? new Range(min, max) : new Range(limit.min(from), limit.max(from));
  }

  Range above(double floor) {
    return new Range(Math.max(floor, min), Math.max(floor, max));
  }
}
