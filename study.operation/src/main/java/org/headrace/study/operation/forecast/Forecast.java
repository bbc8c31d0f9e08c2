package org.headrace.study.operation.forecast;

/** What is foreseen of one quantity. Times are in epoch seconds. */
@FunctionalInterface
public interface Forecast {
  /** The mean between two times, as it is foreseen at {@code now}. */
  double mean(long now, long from, long to);

  /** A forecast that does not change as time passes. */
  static Forecast fixed(Profile profile) {
    return (now, from, to) -> profile.mean(from, to);
  }

  /** The value of this moment, for ever. */
  static Forecast persistence(Profile truth) {
    return (now, from, to) -> truth.mean(now, now + 1);
  }
}
