package org.headrace.api.series;

import org.osgi.annotation.versioning.ConsumerType;

/** A value known at every time: a limit, a price, a forecast. */
@ConsumerType
@FunctionalInterface
public interface Timeline {
  /** The value that holds from this second on, counted from 1970 UTC. */
  double at(long epochSecond);

  static Timeline constant(double value) {
    return epochSecond -> value;
  }
}
