package org.headrace.api.series;

import java.time.Duration;
import java.time.Instant;

/** The time from {@code from} up to, but not including, {@code to}. */
public record Period(Instant from, Instant to) {
  public Period {
    if (!to.isAfter(from)) {
      throw new IllegalArgumentException(
          "the period ends at " + to + ", which is not after its start at " + from + ".");
    }
  }

  public Duration length() {
    return Duration.between(from, to);
  }

  public boolean contains(Instant time) {
    return !time.isBefore(from) && time.isBefore(to);
  }

  @Override
  public String toString() {
    return from + " to " + to;
  }
}
