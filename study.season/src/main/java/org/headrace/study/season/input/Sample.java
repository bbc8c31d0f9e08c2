package org.headrace.study.season.input;

import java.util.List;
import org.headrace.api.inflow.MonthlyFlows;
import org.headrace.study.season.policy.Replicate;

/** A named set of replicates that the policies are scored on. */
public record Sample(String name, List<Replicate> replicates) {
  /** The replicates that the plans were made for. */
  public static final String PLANNED = "in-sample";

  /** Replicates that no plan has seen. */
  public static final String FRESH = "out-of-sample";

  /** The seasons on record. */
  public static final String RECORD = "record";

  static Sample of(String name, List<MonthlyFlows> inflows) {
    return new Sample(name, inflows.stream().map(Replicate::of).toList());
  }

  public List<MonthlyFlows> inflows() {
    return replicates.stream().map(Replicate::inflow).toList();
  }
}
