package org.headrace.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.headrace.testkit.SharedData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The studies in {@code validation/}, at longer intervals to keep them quick. */
class RealRiversTest {
  @TempDir private Path out;

  private Run run(String study, String... more) {
    SharedData.path("data/columbia");
    Stream<String> changes =
        Stream.concat(Stream.of("defaults.interval=1h", "reference.step=15 min"), Stream.of(more));
    return Cli.run(
            Cli.ROOT.resolve("validation").resolve(study),
            out,
            changes.flatMap(change -> Stream.of("--set", change)).toArray())
        .succeeded();
  }

  private static double gain(Run run, String name) {
    return run.number("formulations", name, "energy_gain_mwh");
  }

  @Test
  void storedEnergyLiesBetweenThePapersObjectiveAndPerfectForesight() {
    Run run = run("objectives.yaml");
    assertTrue(gain(run, "hold-level") < gain(run, "weighted-discharge"), run.out());
    assertTrue(gain(run, "weighted-discharge") < gain(run, "stored-energy"), run.out());
    assertTrue(gain(run, "stored-energy") < gain(run, "perfect-foresight"), run.out());
    assertTrue(run.number("formulations", "stored-energy", "ramping_ratio") <= 0.5, run.out());
  }

  @Test
  void mcNaryTakesTheWaterOfBothBranches() {
    Run run = run("confluence.yaml");
    double[] columbia = run.column("stored-energy", "PRD.outflow [m3/s]");
    double[] snake = run.column("stored-energy", "IHR.outflow [m3/s]");
    double[] local = run.column("stored-energy", "MCN.inflow [m3/s]");
    double[] outflow = run.column("stored-energy", "MCN.outflow [m3/s]");
    double[] forebay = run.column("stored-energy", "MCN.forebay [m]");
    double volume =
        IntStream.range(32, 480)
            .mapToDouble(k -> 900 * (columbia[k - 32] + snake[k - 4] + local[k] - outflow[k]))
            .sum();
    assertEquals(volume / 155e6, forebay[480] - forebay[32], 1e-4);
    assertEquals(0, run.number("formulations", "stored-energy", "max_load_error_mw"), 1);
  }

  @Test
  void wanapumFollowsItsDatedLimitsDownAndPriestRapidsRecoversFromAboveItsOwn() {
    Run run = run("drawdown.yaml");
    double[] wanapum = run.column("stored-energy", "WAN.forebay [m]");
    double[] limits = {172.8, 171.8, 171.3, 170.1, 168.9};
    for (int day = 1; day <= limits.length; day++) {
      assertTrue(wanapum[96 * day] < limits[day - 1] + 0.01, "day " + day);
    }
    double[] priestRapids = run.column("stored-energy", "PRD.forebay [m]");
    assertTrue(priestRapids[0] > 148.6);
    assertTrue(Arrays.stream(priestRapids).skip(24).allMatch(level -> level < 148.11));
    JsonNode breach = run.summary("formulations", "stored-energy", "violations").get(0);
    assertEquals(
        "PRD forebay.max", breach.get("plant").asText() + " " + breach.get("limit").asText());
    assertEquals(priestRapids[0] - 148.1, breach.get("size").asDouble(), 1e-4);
    assertTrue(run.summary("warnings").toString().contains("outside its fitted range"));
  }
}
