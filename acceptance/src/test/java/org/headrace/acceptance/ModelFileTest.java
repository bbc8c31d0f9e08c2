package org.headrace.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ModelFileTest {
  private static final Path FORMAT_1 =
      Cli.ROOT.resolve("acceptance/src/test/resources/model-file/format-1.yaml");

  /** 500 m3/s falls 50 m, which is 245.25 MW of water, into a tailrace 1 m above the pool below. */
  private static final String RECORDS =
      """
      time,UP.turbine [m3/s],UP.forebay [m],UP.tailwater [m],UP.power [MW],DOWN.turbine [m3/s],DOWN.forebay [m],DOWN.tailwater [m],DOWN.power [MW]
      2024-01-01T00:00Z,500,151,101,220,500,100,80,90
      2024-01-01T01:00Z,500,151,101,220,500,100,80,90
      2024-01-01T02:00Z,500,151,101,220,500,100,80,90
      """;

  private static final double WATER = 245.25;

  @TempDir Path folder;

  private Run score(String keys) {
    Cli.write(folder, "records.csv", RECORDS);
    String study =
        """
        study: calibrate
        river: {plants: {UP: {downstream: DOWN, travel-time: 0 min}, DOWN: {}}}
        records: {file: records.csv, stamps: end}
        validation: {from: 2024-01-01T00:00Z, to: 2024-01-01T02:00Z}
        """;
    return Cli.run(Cli.write(folder, "study.yaml", study + keys), folder.resolve("out"));
  }

  private Run scoreGiven(String upper) {
    return score("tailrace: linear\nmodels:\n  format: 1\n  plants:\n    UP: " + upper + "\n");
  }

  @Test
  void aFileOfFormatOneLoadsWithItsMeaning() throws IOException {
    Files.copy(FORMAT_1, folder.resolve("models.yaml"));
    Run run =
        score(
                """
        models: models.yaml
        tailrace: [linear, backwater, encroachment, table]
        hpf: [constant-efficiency, constant-productivity, smooth, triangles, local, efficiency-table, wicket-gate]
        """)
            .succeeded();
    Map.of(
            "linear",
            101.0,
            "backwater",
            101.5,
            "encroachment",
            0.75 * 101.5 + 0.25 * 101,
            "table",
            (100.5 + 102) / 2)
        .forEach(
            (name, level) ->
                assertEquals(
                    level - 101,
                    run.number("plants", "UP", "tailrace", name, "bias_m"),
                    1e-9,
                    name));
    assertEquals(0.5, run.number("plants", "DOWN", "tailrace", "encroachment", "bias_m"), 1e-9);
    Map.of(
            "constant-efficiency",
            0.9 * WATER,
            "constant-productivity",
            200.0,
            "smooth",
            (0.9 + 0.005 + 0.01 - 0.005) * WATER,
            "triangles",
            220.0,
            "local",
            0.86 * WATER,
            "efficiency-table",
            0.98 * 0.92 * WATER,
            "wicket-gate",
            0.92 * WATER - 5)
        .forEach(
            (name, power) ->
                assertEquals(
                    power - 220, run.number("plants", "UP", "hpf", name, "bias_mw"), 1e-9, name));
  }

  @Test
  void aPlanThatDrawsAPoolBelowTheFittedHeadsGivesAWarning() {
    Cli.write(
        folder,
        "plan.csv",
        """
        time,A.outflow [m3/s],A.forebay [m]
        2024-01-01T00:00Z,500,150
        2024-01-01T01:00Z,500,
        2024-01-01T02:00Z,500,
        """);
    String study =
        """
        study: simulate
        river: {plants: {A: {area: 0.36 km2}}}
        records: {file: plan.csv, stamps: start}
        period: {from: 2024-01-01T00:00Z, to: 2024-01-01T03:00Z}
        step: 1 h
        tailrace: linear
        hpf: constant-efficiency
        models:
          format: 1
          plants:
            A:
              tailrace: {linear: {level: 100 m}}
              hpf: {constant-efficiency: {efficiency: 0.9, fitted: {head: {min: 48 m, max: 52 m}}}}
        """;
    // The pool falls by 5 m in each hour.
    Run run = Cli.run(Cli.write(folder, "study.yaml", study), folder.resolve("out")).succeeded();
    assertTrue(
        run.err().contains("head runs from 40.00 to 50.00 m, and in 2 of 3 rows"), run.err());
  }

  @Test
  void aLaterFormatIsRefused() {
    score("tailrace: linear\nmodels: {format: 2, rivers: {}}\n")
        .refused("study.yaml:6", "the only format");
  }

  @Test
  void aMisspeltModelOrParameterIsRefusedWithTheNearestName() {
    scoreGiven("{tailrace: {lineer: {level: 1 m}}}")
        .refused("study.yaml:9", "Did you mean 'linear'?");
    scoreGiven("{tailrace: {linear: {levl: 1 m}}}")
        .refused("study.yaml:9", "Did you mean 'level'?");
  }

  @Test
  void aMisspeltPlantIsRefusedButAFileMayCoverMoreThanTheRiver() {
    String line = "{tailrace: {linear: {level: 101 m}}}";
    scoreGiven(line + "\n    DWON: " + line).refused("Did you mean 'DOWN'?");
    Run run = scoreGiven(line + "\n    DOWN: " + line + "\n    OTHER: " + line).succeeded();
    assertEquals(21, run.number("plants", "DOWN", "tailrace", "linear", "bias_m"), 1e-9);
  }

  @Test
  void aModelThatIsNeitherGivenNorFittableIsNamed() {
    scoreGiven("{tailrace: {linear: {level: 1 m}}}")
        .refused("plant DOWN has no linear tailrace", "'calibration'");
  }
}
