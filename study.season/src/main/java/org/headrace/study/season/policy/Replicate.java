package org.headrace.study.season.policy;

import java.util.Optional;
import org.headrace.api.inflow.MonthlyFlows;

/** One course of inflow to score policies on, with the releases made if it is on record. */
public record Replicate(MonthlyFlows inflow, Optional<Made> made) {

  /** What was really released, and how much of it passed the turbines. */
  public record Made(MonthlyFlows outflow, MonthlyFlows turbine) {}

  public static Replicate of(MonthlyFlows inflow) {
    return new Replicate(inflow, Optional.empty());
  }
}
