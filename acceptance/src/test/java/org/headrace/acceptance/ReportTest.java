package org.headrace.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** One backcast whose plants and formulations have awkward names, from its files to its results. */
class ReportTest {
  private static final String STUDY =
      """
      study: backcast
      title: '</title><img src=x>'
      report: {units: us}
      river:
        plants:
          '=1+1':
            name: '</script><img src=x>'
            area: 10 km2
            forebay: {min: 99 m, max: 101 m}
            turbine: {max: 500 m3/s}
            downstream: '../<img src=x>'
          '../<img src=x>':
            area: 10 km2
            forebay: {min: 49 m, max: 49.6952 m}
            turbine: {max: 500 m3/s}
      models:
        format: 1
        plants:
          '=1+1': {tailrace: {linear: {level: 50 m}}, hpf: {constant-efficiency: {efficiency: 0.9}}}
          '../<img src=x>': {tailrace: {linear: {level: 0 m}}, hpf: {constant-efficiency: {efficiency: 0.9}}}
      records: {file: records.csv, stamps: start}
      period: {from: 2025-03-18T01:00Z, to: 2025-03-18T05:00Z}
      estimator: none
      reference: {hydraulics: delay, tailrace: linear, hpf: constant-efficiency, step: 1 h}
      defaults: {tailrace: linear, hpf: constant-efficiency, controller: history, interval: 1 h, horizon: 2 h}
      formulations: {'../../up': {}, '=cmd': {}, '<img src=x>': {}}
      """;

  @TempDir static Path folder;
  private static Run run;

  @BeforeAll
  static void runBackcast() {
    StringBuilder csv =
        new StringBuilder(
            "time,=1+1.inflow [m3/s],=1+1.outflow [m3/s],=1+1.forebay [m],"
                + "../<img src=x>.outflow [m3/s],../<img src=x>.forebay [m]\n");
    for (int hour = 0; hour < 8; hour++) {
      csv.append(Instant.parse("2025-03-18T00:00:00Z").plusSeconds(3600L * hour))
          .append(",200,200,100,200,50\n");
    }
    Cli.write(folder, "records.csv", csv.toString());
    run = Cli.run(Cli.write(folder, "study.yaml", STUDY), folder.resolve("a/b/out")).succeeded();
  }

  @Test
  void everyFileIsInsideTheOutputFolder() throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      Set<Path> parents =
          files.filter(Files::isRegularFile).map(Path::getParent).collect(Collectors.toSet());
      assertEquals(Set.of(folder, run.folder(), run.folder().resolve("series")), parents);
    }
    try (Stream<Path> files = Files.list(folder)) {
      assertEquals(3, files.count());
    }
    try (Stream<Path> files = Files.list(run.folder().resolve("series"))) {
      assertEquals(4, files.count());
    }
  }

  @Test
  void markupStaysTextInThePageAndWholeInTheSummary() {
    assertFalse(run.text("report.html").contains("<img"));
    assertTrue(run.text("report.html").contains("&lt;img src=x&gt;"));
    assertEquals(0, run.number("formulations", "<img src=x>", "energy_gain_mwh"), 1e-6);
  }

  @Test
  void noHeadingStartsAFormulaInASpreadsheet() {
    assertFalse(run.text("series/history.csv").matches("(?s).*,\"?=.*"));
    assertEquals(200, run.column("history", "'=1+1.outflow [m3/s]")[0], 1e-9);
  }

  @Test
  void aBreachOfOneFootIsGivenInBothUnits() {
    assertTrue(run.text("report.html").contains("data-units=\"us\""));
    for (String cell : List.of("class=\"si\">0.305<", "class=\"us\">1.000<")) {
      assertTrue(run.text("report.html").contains(cell), cell);
    }
  }

  @Test
  void equalGainsAreCalledATie() {
    assertTrue(run.summary("headline").asText().contains("tied"), run.out());
  }
}
