package org.headrace.api.regulation;

import org.osgi.annotation.versioning.ConsumerType;

/**
 * The disturbances of a whole run. What lies before the interval being decided has been measured;
 * to read beyond it is perfect foresight, which a regulator should own to in a note.
 */
@ConsumerType
@FunctionalInterface
public interface Disturbances {
  /** The mean flow, in m3/s, between two times in seconds since 1970 UTC, {@code from < to}. */
  double mean(Disturbance kind, int plant, double from, double to);
}
