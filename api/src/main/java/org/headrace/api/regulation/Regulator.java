package org.headrace.api.regulation;

import org.headrace.api.option.Node;
import org.osgi.annotation.versioning.ConsumerType;

/** One run of a level controller. It sees the river only through the levels at the dams. */
@ConsumerType
public interface Regulator {
  /**
   * Sets the turbine flows for one interval. It is called for each step of {@link
   * Waterway#intervals}, in order, and may keep or change the arrays.
   *
   * @param forebay each plant's level at the start of the interval, in m
   * @param turbine each plant's turbine flow in the interval before, in m3/s
   * @return each plant's turbine flow, in m3/s; it is ignored where the plant is not {@linkplain
   *     Waterway#isRegulated regulated}
   */
  double[] decide(int interval, double[] forebay, double[] turbine);

  /** Keys to add to this regulator's part of the summary, once the run has ended. */
  default Node figures() {
    return Node.map();
  }
}
