package org.headrace.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Arrays;
import org.headrace.testkit.SharedData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TightLimitsTest {
  /** Pools overfill behind these ramps, and the plans that breach least have almost no room. */
  private static final String STUDY =
      """
      study: backcast
      river:
        file: 'EXAMPLE/river.yaml'
        plants:
          GCL: {turbine: {ramp: 900 m3/s}}
          WEL: {forebay: {ramp: 0.03 m}}
          RRH: {outflow: {ramp: 100 m3/s}}
          WAN: {power: {ramp: 20 MW}}
      records: {file: 'EXAMPLE/{plant}.csv', stamps: end}
      calibration: {from: 2025-03-03T00:00-08:00, to: 2025-03-17T00:00-08:00}
      period: {from: 2025-03-18T06:00-08:00, to: 2025-03-19T18:00-08:00}
      reference: {tailrace: backwater, step: 15 min}
      defaults: {tailrace: backwater, hpf: triangles, interval: 30 min, horizon: 6 h, longest-step: 1 h}
      formulations: {tight: {objective: weighted-discharge}}
      """;

  @Test
  void everyIntervalHasAPlanThoughLimitsMustGiveWay(@TempDir Path folder) {
    String study = STUDY.replace("EXAMPLE", Cli.SYNTHETIC.toString());
    Run run = Cli.run(Cli.write(folder, "tight.yaml", study), folder.resolve("out")).succeeded();
    assertFalse(run.summary("formulations", "tight", "violations").isEmpty());
    assertEquals(0, run.number("formulations", "tight", "fallbacks"), run.err());
  }

  /** Steps in which water could be wasted more cheaply would make the plants swing between them. */
  @Test
  void aFullStoreSpillsWithLessRampingThanHistory(@TempDir Path folder) {
    Run run =
        Cli.run(
                SharedData.path("studies/backcast.yaml"),
                folder.resolve("out"),
                "--set",
                "formulations.linear=",
                "--set",
                "period={from: 2013-07-08T00:00-08:00, to: 2013-07-13T00:00-08:00}",
                "--set",
                "river.plants.GCL.forebay.max=392.9m",
                "--set",
                "reference.step=5min")
            .succeeded();
    assertTrue(
        Arrays.stream(run.column("encroachment", "GCL.spill [m3/s]"))
            .anyMatch(spill -> spill > 300));
    assertTrue(run.number("formulations", "encroachment", "ramping_ratio") < 1);
    assertEquals(0, run.number("formulations", "encroachment", "fallbacks"), run.err());
  }
}
