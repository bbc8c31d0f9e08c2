package org.headrace.api.model;

import org.osgi.annotation.versioning.ConsumerType;

/** One run of a river's hydraulics. */
@ConsumerType
public interface Simulation {
  /**
   * Advances by one step, over which each plant's local inflow and total outflow are steady.
   *
   * @throws RunFailedException naming the place and the time, if the river cannot carry these flows
   */
  void step(double seconds, double[] inflow, double[] outflow);

  /** The forebay level now, in m. */
  double forebay(int plant);

  /** The mean flow that reached this pool from the plants above in the last step, in m3/s. */
  double arrival(int plant);

  /** The water released above that has yet to show in this pool's forebay level, in m3. */
  double inTransit(int plant);
}
