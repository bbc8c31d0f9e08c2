package org.headrace.study.calibration.routing;

/** A fitted value, with its 95% interval. */
record Estimate(double value, double low, double high) {
  Estimate within(double min, double max) {
    return new Estimate(value, Math.max(min, low), Math.min(max, high));
  }

  Estimate over(double unit) {
    return new Estimate(value / unit, low / unit, high / unit);
  }
}
