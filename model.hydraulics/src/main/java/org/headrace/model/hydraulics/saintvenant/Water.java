package org.headrace.model.hydraulics.saintvenant;

import org.headrace.api.model.Horizon;
import org.headrace.api.model.Simulation;
import org.headrace.api.model.WaterBalance;

/** The water behind one dam, during one run. */
interface Water {
  void step(double seconds, Flows flows);

  /** The level at the dam, in m. */
  double forebay();

  /** As in {@link Simulation#inTransit}. */
  double inTransit();

  /** Adds this plant's rows to a plan that starts now. It may use the water up. */
  Rows linearise(Horizon horizon);

  /** As in {@link WaterBalance}, for one pool. */
  interface Rows {
    int row(int step);
  }
}
