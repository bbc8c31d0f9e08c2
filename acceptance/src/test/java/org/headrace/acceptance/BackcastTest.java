package org.headrace.acceptance;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.headrace.testkit.SharedData;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The main job on the real records, checked again from its series files. */
class BackcastTest {
  private record Dam(String id, double areaKm2, double min, double max, int travelMinutes) {}

  private static final List<Dam> DAMS =
      List.of(
          new Dam("GCL", 330, 368.2, 393.2, 30),
          new Dam("CHJ", 30, 289.6, 291.4, 10),
          new Dam("WEL", 41, 235.0, 238.0, 60),
          new Dam("RRH", 36, 214.3, 215.5, 45),
          new Dam("RIS", 12, 185.6, 186.8, 90),
          new Dam("WAN", 57, 171.9, 174.2, 45),
          new Dam("PRD", 28, 146.8, 148.1, 0));
  private static final int MINUTES = 7200;

  @TempDir private static Path out;
  private static Run run;

  @BeforeAll
  static void runOnce() {
    run =
        Cli.run(
                SharedData.path("studies/backcast.yaml"),
                out,
                "--set",
                "formulations.repeat.controller=history")
            .succeeded();
  }

  private static double[] load(String name) {
    double[] load = new double[MINUTES];
    for (Dam dam : DAMS) {
      double[] power = run.column(name, dam.id() + ".power [MW]");
      Arrays.setAll(load, k -> load[k] + power[k]);
    }
    return load;
  }

  @ParameterizedTest
  @ValueSource(strings = {"linear", "encroachment"})
  void everyIntervalIsSolvedAndEveryMinutesLoadIsMet(String name) {
    assertEquals(1440, run.number("formulations", name, "solves"));
    assertEquals(0, run.number("formulations", name, "fallbacks"));
    assertArrayEquals(load("history"), load(name), 1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"linear", "encroachment"})
  void limitsAreKept(String name) {
    for (Dam dam : DAMS) {
      var levels = Arrays.stream(run.column(name, dam.id() + ".forebay [m]")).summaryStatistics();
      assertTrue(
          levels.getMin() > dam.min() - 0.01 && levels.getMax() < dam.max() + 0.01,
          dam + " " + levels);
    }
    double least =
        Arrays.stream(run.column(name, "PRD.outflow [m3/s]"), 0, MINUTES).min().orElseThrow();
    assertTrue(least >= 1900, "Priest Rapids fell to " + least);
  }

  @ParameterizedTest
  @ValueSource(strings = {"history", "linear", "encroachment"})
  void waterBalancesToATenthOfAMillimetre(String name) {
    double[] above = new double[MINUTES];
    int travel = 0;
    for (Dam dam : DAMS) {
      double[] inflow = run.column(name, dam.id() + ".inflow [m3/s]");
      double[] outflow = run.column(name, dam.id() + ".outflow [m3/s]");
      double[] forebay = run.column(name, dam.id() + ".forebay [m]");
      // The file does not hold the releases before the start, so the check begins once they have
      // arrived.
      double level = forebay[travel];
      for (int k = travel; k < MINUTES; k++) {
        level += (inflow[k] + above[k - travel] - outflow[k]) * 60 / (dam.areaKm2() * 1e6);
        assertEquals(level, forebay[k + 1], 1e-4, dam.id());
      }
      above = outflow;
      travel = dam.travelMinutes();
    }
  }

  @Test
  void repeatingHistoryGainsNothing() {
    assertEquals(0, run.number("formulations", "repeat", "energy_gain_mwh"), 1e-6);
    assertEquals(1, run.number("formulations", "repeat", "ramping_ratio"), 1e-9);
  }

  @Test
  void theGainIsOfTheSizeThatHamannFound() {
    assertEquals(507_000, run.number("history", "energy_mwh"), 5_000);
    assertEquals(0.33, run.number("formulations", "encroachment", "energy_gain_percent"), 0.2);
  }
}
