package org.headrace.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.headrace.testkit.SharedData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class UnitTest {
  private static final Path EXAMPLE = Cli.example("unit/unit.yaml");

  @TempDir Path folder;

  private Run fit(Path records, String keys) {
    return Cli.run(
        Cli.write(folder, "unit.yaml", "study: unit\nunits: {G1: '" + records + "'}\n" + keys),
        folder.resolve("out"));
  }

  private static void assertWithinErrors(double truth, Run run, String step, String term) {
    assertEquals(
        truth,
        run.number("units", "G1", step, term, "value"),
        3 * run.number("units", "G1", step, term, "standard_error"),
        term);
  }

  @Test
  void aRealHourGivesTheCoefficientsOfAnIndependentFit() {
    Run run =
        fit(
                SharedData.path("data/unit/one-hour.csv"),
                "clean: {min-power: 1 MW}\nsplit: {validation: 0}\n")
            .succeeded();
    assertEquals(1790, run.number("units", "G1", "rows_fitted"));
    Map.of("b0", 0.422, "b1", 0.44889, "b2", 1.86e-5, "c0", -10.44, "c1", 1.0028e-3, "c2", 6.00e-4)
        .forEach(
            (term, value) ->
                assertEquals(
                    value,
                    run.number(
                        "units", "G1", term.startsWith("b") ? "flow" : "power", term, "value"),
                    Math.abs(value) * (term.endsWith("1") ? 2e-5 : 2e-3),
                    term));
    assertEquals(0.99987, run.number("units", "G1", "flow", "r2_in_sample"), 5e-6);
    assertEquals(0.99983, run.number("units", "G1", "power", "r2_in_sample"), 5e-6);
    assertTrue(run.err().contains("drift per year is an extrapolation"), run.err());
  }

  @Test
  void theCoefficientsAndDriftOfSyntheticUnitsAreRecovered() {
    Run run = Cli.run(EXAMPLE, folder).succeeded();
    assertWithinErrors(2, run, "flow", "b0");
    assertWithinErrors(4.2, run, "flow", "b1");
    assertWithinErrors(-1.5, run, "power", "c0");
    assertWithinErrors(0.93e-3, run, "power", "c1");
    assertEquals(-0.4, run.number("units", "G1", "flow", "drift_per_year_m3s", "value"), 0.08);
    assertTrue(run.number("units", "G1", "power", "drift_per_year_mw", "high") < 0);
    assertTrue(run.number("units", "G2", "flow", "b2", "p_value") > 0.01);
    // Noise of 0.8 m3/s is worth 0.29 MW at 40 m, and adds to the 0.25 MW of the power meter.
    assertEquals(
        Math.hypot(0.29, 0.25),
        run.number("units", "G1", "chained", "rmse_out_of_sample_mw"),
        0.05);
    // After four years G1 needs this flow for 30 MW at 40 m.
    double flow = (30 + 1.5 + 0.4) / (0.93e-3 * 9.81 * 40);
    assertEquals(
        100 * (flow - 2 + 1.6) / (4.2 * Math.sqrt(2 * 9.81 * 40)),
        run.summary("units", "G1", "gates").get(1).get("gate_percent").asDouble(),
        0.2);
  }

  @Test
  void theFittedUnitServesAsAnHpf() {
    Cli.run(EXAMPLE, folder.resolve("fit")).succeeded();
    Cli.write(
        folder,
        "G1.csv",
        "time,turbine [m3/s],forebay [m],tailwater [m],power [MW]\n2025-01-01T00:00Z,100,140,100,34.59\n2025-01-01T01:00Z,100,140,100,34.59\n");
    Run run =
        Cli.run(
                Cli.write(
                    folder,
                    "score.yaml",
                    """
        study: calibrate
        river: {plants: {G1: {}}}
        records: {file: '{plant}.csv', stamps: end}
        validation: {from: 2025-01-01T00:00Z, to: 2025-01-01T01:00Z}
        models: fit/models.yaml
        hpf: wicket-gate
        """),
                folder.resolve("out"))
            .succeeded();
    // 34.59 MW is what the true unit gives after four years.
    assertEquals(0, run.number("plants", "G1", "hpf", "wicket-gate", "bias_mw"), 0.06);
  }

  @Test
  void aSteadyUnitIsRefusedByNameAndCause() {
    String rows =
        IntStream.range(10, 50)
            .mapToObj(minute -> "2025-01-01T00:" + minute + "Z,80,40,90,32\n")
            .collect(Collectors.joining());
    fit(
            Cli.write(
                folder, "steady.csv", "time,gate [%],head [m],turbine [m3/s],power [MW]\n" + rows),
            "")
        .refused("unit G1", "is constant in all 32 rows");
  }

  @Test
  void aMissingColumnIsRefusedWithThoseFound() {
    fit(Cli.write(folder, "other.csv", "time,opening [%],head [m]\n2025-01-01T00:00Z,80,40\n"), "")
        .refused("unit G1", "Known: opening, head");
  }
}
