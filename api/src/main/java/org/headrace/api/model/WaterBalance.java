package org.headrace.api.model;

import org.osgi.annotation.versioning.ConsumerType;

/** What the hydraulics added to a {@link Horizon}. */
@ConsumerType
public interface WaterBalance {
  /**
   * The equality row, in m3/s, whose right-hand side rises one for one with this step's local
   * inflow. Its multiplier gives the marginal value of water.
   */
  int row(int plant, int step);

  /**
   * The share of a plant's release in a step that is still on its way at the end of the horizon. It
   * is 0 to 1, but Muskingum's wedge storage can hold more than a late release.
   */
  double stillInTransit(int plant, int step);
}
