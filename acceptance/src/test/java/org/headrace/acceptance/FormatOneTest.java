package org.headrace.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A study, a fitted-model file and a result of the first release, which must always load. */
class FormatOneTest {
  static final Path FILES = Cli.ROOT.resolve("acceptance/src/test/resources/format-1");

  @TempDir Path folder;

  @Test
  void theStudyRunsOnItsSavedModels() {
    Run run = Cli.run(FILES.resolve("study.yaml"), folder).succeeded();
    assertEquals(1, run.number("format"));
    assertEquals(6 * 2, run.number("formulations", "linear", "solves"));
    assertEquals(0, run.number("formulations", "linear", "fallbacks"));
  }

  @Test
  void theSavedParametersKeepTheirMeaning() {
    Path study =
        Cli.write(
            folder,
            "s.yaml",
            """
        study: simulate
        river: '%1$s/river.yaml'
        records: {file: '%1$s/synthetic-{plant}.csv', stamps: end}
        models: '%1$s/models.yaml'
        period: {from: 2025-03-18T00:00-08:00, to: 2025-03-18T01:00-08:00}
        step: 1 h
        tailrace: linear
        hpf: constant-efficiency
        """
                .formatted(FILES));
    Run run = Cli.run(study, folder.resolve("out")).succeeded();
    double flow = run.column("simulation", "PRD.outflow [m3/s]")[0];
    double tailwater = 121.575324 + 0.962677 * flow / 1000;
    assertEquals(tailwater, run.column("simulation", "PRD.tailwater [m]")[0], 1e-4);
    double head = run.column("simulation", "PRD.forebay [m]")[0] - tailwater;
    double power = 0.854204 * 9.81e-3 * flow * head;
    assertEquals(power, run.column("simulation", "PRD.power [MW]")[0], 0.002 * power);
  }
}
