package org.headrace.model.hydraulics.saintvenant;

/**
 * How finely and from how far back a reach is simulated.
 *
 * @param step the longest step of the scheme, in s
 * @param theta the weight on the end of a step: over a half, it damps what the grid cannot resolve
 * @param spinUp how much of the past releases is replayed to set up a run's waves, in s
 */
record Timing(double step, double theta, double spinUp) {
  /** The number of equal steps in which to cover a time. */
  int parts(double seconds) {
    return (int) Math.ceil(seconds / step);
  }
}
