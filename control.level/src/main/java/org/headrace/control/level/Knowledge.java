package org.headrace.control.level;

/** What a predictive regulator is told of inflow and locks. */
enum Knowledge {
  /** Nothing: the observer must infer them from the levels. */
  UNKNOWN,
  /** What has happened so far. Inflow is expected to hold, and a locking under way to finish. */
  MEASURED,
  /** All that is to come within the horizon, without error. */
  ANTICIPATED
}
