package org.headrace.api.solver;

import java.util.Locale;

/** How a solve ended. */
public enum Status {
  /** The residuals, recomputed on the problem as given, are within tolerance. */
  OPTIMAL,
  INFEASIBLE,
  UNBOUNDED,
  NON_CONVEX,
  /** The problem holds NaN, or an infinite coefficient. */
  INVALID,
  /**
   * This solver does not take such a problem: it is too large, say. The message names one that
   * does.
   */
  UNSUPPORTED,
  ITERATION_LIMIT,
  NODE_LIMIT,
  TIME_LIMIT,
  NUMERICAL_FAILURE;

  /** The name in results: {@code time_limit}. */
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }
}
