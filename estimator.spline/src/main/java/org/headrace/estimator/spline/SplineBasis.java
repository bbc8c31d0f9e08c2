package org.headrace.estimator.spline;

import java.util.List;
import java.util.function.DoubleUnaryOperator;

/**
 * Cubic B-splines on evenly spaced knots from 0 to {@code span} seconds. In interval i only the
 * coefficients i to i + 3 count, so a fit is banded however long the period.
 */
record SplineBasis(double span, int intervals) {
  static final int ORDER = 4;

  /** The weights of coefficients i to i + 2 in the value at knot i. */
  static final List<Double> VALUE_AT_KNOT = List.of(1 / 6.0, 4 / 6.0, 1 / 6.0);

  /** Their weights in the second derivative there, times the spacing squared. */
  static final List<Double> BEND_AT_KNOT = List.of(1.0, -2.0, 1.0);

  int size() {
    return intervals + ORDER - 1;
  }

  /** The time between knots, in s. */
  double spacing() {
    return span / intervals;
  }

  /** The time at which a coefficient weighs most. */
  double centre(int coefficient) {
    return (coefficient - 1) * spacing();
  }

  /** Writes the weights at a time within the span, and returns the first coefficient of them. */
  int weights(double time, double[] weights) {
    double position = time / spacing();
    int interval = Math.min(intervals - 1, (int) position);
    double u = position - interval;
    double v = 1 - u;
    weights[0] = v * v * v / 6;
    weights[1] = (4 - 3 * u * u * (2 - u)) / 6;
    weights[2] = (4 - 3 * v * v * (2 - v)) / 6;
    weights[3] = u * u * u / 6;
    return interval;
  }

  /** The spline with these coefficients, for one thread. Past its end it goes on straight. */
  DoubleUnaryOperator curve(double[] coefficients) {
    double endSlope = (coefficients[size() - 1] - coefficients[size() - 3]) / (2 * spacing());
    double[] weights = new double[ORDER];
    return time -> {
      int first = weights(Math.min(time, span), weights);
      double value = endSlope * Math.max(0, time - span);
      for (int i = 0; i < ORDER; i++) {
        value += weights[i] * coefficients[first + i];
      }
      return value;
    };
  }
}
