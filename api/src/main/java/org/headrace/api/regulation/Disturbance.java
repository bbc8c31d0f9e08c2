package org.headrace.api.regulation;

/** A flow that moves the levels and that no regulator sets. */
public enum Disturbance {
  /** Local inflow to a pool. A plant at the head of the river passes it through its turbines. */
  INFLOW,
  /** From a plant's pool into its lock. */
  LOCK_FILLING,
  /** From a plant's lock into the river below. */
  LOCK_EMPTYING
}
