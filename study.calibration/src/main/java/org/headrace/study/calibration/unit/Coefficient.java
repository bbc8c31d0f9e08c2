package org.headrace.study.calibration.unit;

import org.apache.commons.math3.distribution.TDistribution;
import org.headrace.api.model.Range;

/**
 * A fitted coefficient and its uncertainty.
 *
 * @param error the ordinary standard error, which takes the residuals as independent
 * @param serialError the Newey-West standard error, which does not
 * @param freedom the rows less the coefficients
 */
record Coefficient(double value, double error, double serialError, int freedom) {
  private static final double CONFIDENCE = 0.95;

  /** The chance of a value this far from zero, if the truth were zero. */
  double significance(double standardError) {
    return value == 0
        ? 1
        : standardError == 0
            ? 0
            : 2 * student().cumulativeProbability(-Math.abs(value / standardError));
  }

  /** The 95% interval, by the larger of the two errors. */
  Range interval() {
    double half =
        student().inverseCumulativeProbability((1 + CONFIDENCE) / 2) * Math.max(error, serialError);
    return new Range(value - half, value + half);
  }

  Coefficient times(double factor) {
    return new Coefficient(value * factor, error * factor, serialError * factor, freedom);
  }

  private TDistribution student() {
    return new TDistribution(freedom);
  }
}
