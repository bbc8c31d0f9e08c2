package org.headrace.api.control;

import org.osgi.annotation.versioning.ConsumerType;

/** The cost of a plan. */
@ConsumerType
@FunctionalInterface
public interface Objective {
  /** Adds a convex cost to the plan's problem, with the same pattern at every interval. */
  void addTo(Planning planning);
}
