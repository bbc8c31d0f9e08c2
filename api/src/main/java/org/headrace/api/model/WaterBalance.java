package org.headrace.api.model;

import org.osgi.annotation.versioning.ConsumerType;

/** What the hydraulics added to a {@link Horizon}. */
@ConsumerType
@FunctionalInterface
public interface WaterBalance {
  /**
   * The equality row, in m3/s, whose right-hand side rises one for one with this step's local
   * inflow. Its multiplier gives the marginal value of water.
   */
  int row(int plant, int step);
}
