package org.headrace.study.season.score;

import java.util.List;

/**
 * All that was run.
 *
 * @param comparisons by start and then by sample; the first gives the headline
 * @param swept the outcome of today's plants and then of each variant; empty without a sweep
 */
public record Findings(List<Comparison> comparisons, List<Outcome> swept) {

  public Comparison headline() {
    return comparisons.get(0);
  }

  /** Each start's comparison on the headline sample. */
  public List<Comparison> leading() {
    return comparisons.stream()
        .filter(each -> each.sample().name().equals(headline().sample().name()))
        .toList();
  }
}
