package org.headrace.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RegulateTest {
  private static final Path SCENARIO = Cli.example("locks/regulate.yaml");
  private static final String MORNING = "period={from: 2024-06-03T04:00Z, to: 2024-06-03T09:00Z}";

  @TempDir private Path out;

  @Test
  void aMorningOfLockingsShowsAnticipationAndFewMoves() {
    Run run =
        Cli.run(SCENARIO, out, "--set", MORNING, "--set", "controllers.pi.trials=700").succeeded();
    for (String name : List.of("mpc", "mpc-anticipating", "heuristic-c")) {
      assertTrue(run.number("controllers", name, "min_turbine_m3s") >= 20, name);
      assertEquals(0, run.number("controllers", name, "fallbacks"), name);
      assertEquals(0, run.summary("controllers", name, "violations").size(), name);
    }
    assertTrue(
        run.number("controllers", "mpc-anticipating", "level_rmse_m")
            < run.number("controllers", "mpc", "level_rmse_m"));
    assertTrue(
        run.number("controllers", "heuristic-c", "moves_per_day")
            <= run.number("controllers", "pi", "moves_per_day"));

    double[] levels = run.column("pi", "P4.forebay [m]");
    assertEquals(
        100.0 * Arrays.stream(levels).filter(level -> Math.abs(level - 100) > 0.02).count() / 300,
        run.number("controllers", "pi", "reaches", "P4", "outside_zone_percent"),
        1e-9);
    assertTrue(run.text("report.html").contains("heuristic-c: turbine flow"));
  }

  @Test
  void theOtherExamplesAreSound() {
    Cli.execute("check", Cli.example("locks/variants.yaml")).succeeded();
    Cli.execute("check", Cli.example("locks/timetable.yaml")).succeeded();
  }

  @Test
  void aReachThatCannotSupplyTheLeastFlowStopsWithItsPlaceAndTime() {
    Run run =
        Cli.run(
            SCENARIO,
            out,
            "--set",
            "controllers={local: {use: pi, trials: 100}}",
            "--set",
            "inflow.P0={mean: 2 m3/s}",
            "--set",
            "reference.reaches.P1.length=1 km",
            "--set",
            MORNING);
    assertEquals(1, run.status(), run.err());
    assertTrue(
        run.err()
            .matches("(?s).*controller local: the reach above P1 .* at km .* at 2024-06-03T.*"),
        run.err());
  }

  @Test
  void aBadSectionIsRefusedWithItsReachAndPlace() {
    Cli.run(SCENARIO, out, "--set", "reference.reaches.P2.sections.width=0 m")
        .refused("km 0.00 of the reach above P2", "no width");
  }
}
