package org.headrace.benchmarks;

import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Control every five minutes on the Mid-Columbia. */
final class ClosedLoop {
  private static final String STUDY = "../shared/studies/backcast.yaml";

  private static final String FIGURES = "formulations.encroachment.";
  private static final List<String> FORMULATIONS = List.of("linear", "encroachment");
  private static final int INTERVALS_IN_A_YEAR = 365 * 288;
  private static final double MOST_MINUTES = 4;
  private static final double MOST_MEGABYTES = 500;

  /** Release 1's run of the five days, once it has been made. */
  private static @Nullable Launch fiveDaysBefore;

  private ClosedLoop() {}

  static void fiveDays(Table table) throws IOException, InterruptedException {
    Pair pair = Pair.of(3, "run", STUDY);
    fiveDaysBefore = pair.before();
    table.comparisonHeading();
    for (String name : FORMULATIONS) {
      String key = "formulations." + name + ".solve_ms_median";
      table.compare(
          "Median interval, " + name + " [ms]",
          pair.before().figure(key),
          pair.now().figure(key),
          3);
    }
    pair.addTo(table, "The whole command", 2.5);
    for (String name : FORMULATIONS) {
      String prefix = "formulations." + name + ".";
      table.row(
          "Gain [MWh], breaches and fallbacks, " + name,
          outcome(pair.before(), prefix),
          outcome(pair.now(), prefix),
          "",
          "");
    }
  }

  /** Release 1 would take too long, so its time is worked out from that of an interval. */
  static void year(Table table) throws IOException, InterruptedException {
    Launch days =
        fiveDaysBefore == null ? Release.first().launch(List.of("run", STUDY)) : fiveDaysBefore;
    Launch year = Release.NOW.launch(List.of("run", "benchmarks/studies/unbroken-year.yaml"));
    double millis = days.figure(FIGURES + "solve_ms_median");
    double before = INTERVALS_IN_A_YEAR * millis / 60_000;
    double now = year.seconds() / 60;
    table.comparisonHeading();
    table.row(
        "The whole command [min]",
        before,
        now,
        before / now,
        Table.verdict(MOST_MINUTES, now <= MOST_MINUTES));
    table.row("Its CPU time [min]", "", year.cpuSeconds() / 60, "", "");
    table.row(
        "Its peak memory [MB]",
        "",
        year.megabytes(),
        "",
        Table.verdict(MOST_MEGABYTES, year.megabytes() <= MOST_MEGABYTES));
    table.compare("Median interval [ms]", millis, year.figure(FIGURES + "solve_ms_median"));
    table.row("Intervals", "", (long) year.figure(FIGURES + "solves"), "", "");
    table.row("Fallbacks", "", (long) year.figure(FIGURES + "fallbacks"), "", "");
  }

  private static String outcome(Launch launch, String prefix) throws IOException {
    return "%d, %d, %d"
        .formatted(
            Math.round(launch.figure(prefix + "energy_gain_mwh")),
            launch.node(prefix + "violations").size(),
            (long) launch.figure(prefix + "fallbacks"));
  }
}
