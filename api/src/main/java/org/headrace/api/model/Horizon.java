package org.headrace.api.model;

import org.headrace.api.river.RiverState;
import org.headrace.api.series.TimeGrid;
import org.headrace.api.solver.ProblemBuilder;
import org.osgi.annotation.versioning.ProviderType;

/** The water side of a plan that is being built: its steps, and its variables in the problem. */
@ProviderType
public interface Horizon {
  ProblemBuilder problem();

  TimeGrid grid();

  /** The river at the first stamp. */
  RiverState state();

  /** The forecast local inflow in a step, in m3/s. */
  double inflow(int plant, int step);

  /** The variable for total outflow in a step, in m3/s. */
  int outflow(int plant, int step);

  /** The variable for the forebay at the end of a step, in m above its level in {@link #state}. */
  int rise(int plant, int step);

  /** The level to linearise about at the end of a step, in m. */
  double expectedForebay(int plant, int step);
}
