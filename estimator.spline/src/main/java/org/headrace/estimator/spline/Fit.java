package org.headrace.estimator.spline;

import java.util.function.DoubleUnaryOperator;

/** One way of fitting a curve to a {@link Difference} function. */
interface Fit {
  /** The fitted volume, in m3, at any number of seconds after the start. */
  DoubleUnaryOperator fit(Difference difference, Sweep.Turn turn);

  /** Whether the pool must end at its recorded level. */
  default boolean keepsBalance() {
    return true;
  }
}
