package org.headrace.study.season.score;

import java.util.Arrays;
import java.util.stream.Stream;
import org.headrace.api.Notes;
import org.headrace.api.RunFailedException;
import org.headrace.api.inflow.MonthlyFlows;
import org.headrace.study.season.input.Words;
import org.headrace.study.season.policy.Policy;
import org.headrace.study.season.water.Run;
import org.headrace.study.season.water.Season;
import org.headrace.study.season.water.Station;

/** Checks the runs as they are reported, and tells the user of limits that gave way. */
public final class Audit {
  /** In m3: far under a hair's depth on any pool. */
  private static final double BALANCED = 1;

  private static final double NOTICEABLE_HM3 = 1e-4;

  private Audit() {}

  /** The worst imbalance of any pool in any month, in m3. */
  public static double imbalance(Findings findings) {
    double worst =
        Stream.concat(
                findings.comparisons().stream().flatMap(each -> each.outcomes().values().stream()),
                findings.swept().stream())
            .flatMap(outcome -> outcome.runs().stream())
            .mapToDouble(Audit::imbalance)
            .max()
            .orElseThrow();
    if (!(worst <= BALANCED)) {
      throw new RunFailedException(
          "the water of a month fails to balance by " + Words.volume(worst) + ".");
    }
    return worst;
  }

  private static double imbalance(Run run) {
    Season season = run.season();
    double worst = 0;
    for (int month = 0; month < season.months(); month++) {
      double[] arriving = new double[season.plants()];
      for (int plant = 0; plant < season.plants(); plant++) {
        Station station = season.station(plant);
        double leaving = run.turbine(month, plant) + run.spill(month, plant);
        double net =
            (run.inflow().flow(plant, month) + arriving[plant] - leaving) * season.seconds(month);
        double weather =
            station.in(month).rain() - station.evaporated(month, run.storage(month, plant));
        worst =
            Math.max(
                worst,
                Math.abs(
                    run.storage(month + 1, plant) - run.storage(month, plant) - net - weather));
        if (station.below() >= 0) {
          arriving[station.below()] += leaving;
        }
      }
    }
    return worst;
  }

  public static void tell(Comparison comparison, Notes notes) {
    comparison
        .outcomes()
        .forEach(
            (policy, outcome) -> {
              for (int plant : outcome.plants()) {
                Spread breach = outcome.breach(plant);
                long count =
                    Arrays.stream(breach.values())
                        .filter(volume -> volume > NOTICEABLE_HM3)
                        .count();
                if (count > 0) {
                  notes.warn(
                      Words.format(
                          "%s: under %s, %s misses a limit on its release or its least storage in %d, by up to %s a year.",
                          comparison.title(),
                          policy.key(),
                          outcome.runs().get(0).season().station(plant).id(),
                          count,
                          Words.volume(breach.max() * Words.M3_PER_HM3)));
                }
              }
              if (policy == Policy.RECORDED) {
                tellOfChanges(comparison, outcome, notes);
              }
            });
  }

  private static void tellOfChanges(Comparison comparison, Outcome outcome, Notes notes) {
    double changed = 0;
    for (int i = 0; i < outcome.runs().size(); i++) {
      Run run = outcome.runs().get(i);
      MonthlyFlows made = comparison.sample().replicates().get(i).made().orElseThrow().outflow();
      for (int month = 0; month < made.months(); month++) {
        for (int plant = 0; plant < made.sites(); plant++) {
          changed +=
              Math.abs(run.release(month, plant) - made.flow(plant, month))
                  * run.season().seconds(month);
        }
      }
    }
    double yearly = changed / outcome.runs().size() / outcome.years();
    if (yearly > NOTICEABLE_HM3 * Words.M3_PER_HM3) {
      notes.add(
          comparison.title()
              + ": the recorded releases were changed by "
              + Words.volume(yearly)
              + " a year, to keep the pools' limits and the end condition.");
    }
  }
}
