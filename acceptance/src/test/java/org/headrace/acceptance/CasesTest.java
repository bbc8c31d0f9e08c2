package org.headrace.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.FutureTask;
import java.util.stream.Stream;
import org.headrace.acceptance.fixture.SquaresStudy;
import org.headrace.launcher.Headrace;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Saving, resuming, sharding and stopping. */
class CasesTest {
  @TempDir static Path plugins;
  private static Headrace headrace;

  @TempDir Path folder;
  private Path study;
  private Path out;

  @BeforeAll
  static void start() throws Exception {
    Jars.plugin(plugins, "squares", SquaresStudy.class);
    headrace = Headrace.start(Cli.HOME, List.of(plugins));
  }

  @AfterAll
  static void stop() throws IOException {
    headrace.close();
  }

  @BeforeEach
  void writeStudy() {
    study = Cli.write(folder, "s.yaml", "study: squares\nfactor: factor.txt\n");
    Cli.write(folder, "factor.txt", "2");
    out = folder.resolve("out");
  }

  private Run call(String command, Path results, Object... more) {
    return Cli.execute(
        headrace,
        Stream.concat(Stream.of(command, study, "--out", results, "--jobs", 1), Stream.of(more))
            .toArray());
  }

  /** The cases that really ran since the last call. */
  private String ran() throws IOException {
    Path log = folder.resolve("log");
    String cases = Files.exists(log) ? Files.readString(log) : "";
    Files.deleteIfExists(log);
    return cases;
  }

  private void awaitHold() throws IOException, InterruptedException {
    Path log = folder.resolve("log");
    for (int i = 0; i < 3000 && !(Files.exists(log) && Files.readString(log).contains("3")); i++) {
      Thread.sleep(20);
    }
    assertEquals("123", ran());
  }

  private Shell startHeld(Path temporary) throws IOException, InterruptedException {
    Cli.write(folder, "hold", "");
    Map<String, String> java = Map.of("HEADRACE_JAVA_OPTS", "-Djava.io.tmpdir=" + temporary);
    Shell held =
        Shell.start(
            folder,
            java,
            "sh",
            Cli.HOME.resolve("headrace"),
            "run",
            study,
            "--out",
            out,
            "--jobs",
            1,
            "--plugins",
            plugins);
    awaitHold();
    return held;
  }

  @Test
  void aKilledRunResumesWithItsCasesAndTheirNotes(@TempDir Path temporary) throws Exception {
    startHeld(temporary).process().destroyForcibly().waitFor();
    Files.delete(folder.resolve("hold"));

    Run resumed = call("run", out).succeeded();

    assertEquals("345", ran());
    assertEquals("[2,8,18,32,50]", resumed.summary("squares").toString());
    assertEquals(call("run", folder.resolve("whole")).summary(), resumed.summary());
    assertEquals("squared 1", resumed.summary("notes").get(0).asText());
  }

  @Test
  void aSignalLeavesOnlyTheFinishedCases(@TempDir Path temporary) throws Exception {
    Shell held = startHeld(temporary);
    held.process().destroy();

    assertEquals(128 + 15, held.status());
    assertEquals(List.of(), List.of(temporary.toFile().list()));
    assertEquals(List.of("cases"), List.of(out.toFile().list()));
    assertEquals(2, out.resolve("cases").toFile().list().length);
  }

  @Test
  void interruptingAnEmbeddedRunStopsIt() throws Exception {
    Cli.write(folder, "hold", "");
    FutureTask<Run> run = new FutureTask<>(() -> call("run", out));
    Thread thread = new Thread(run);
    thread.start();
    awaitHold();
    thread.interrupt();

    assertEquals("error: the run was stopped.", run.get().err().strip());
    assertFalse(Files.exists(out.resolve("summary.json")));
  }

  @Test
  void casesAreReusedUntilASettingOrAnInputChanges() throws IOException {
    call("run", out).succeeded();
    assertEquals("12345", ran());
    Files.writeString(study, "# a comment\ntitle: New\nplus: 0\n" + Files.readString(study));
    assertTrue(call("run", out).summary("inputs").has("factor.txt"));
    assertEquals("", ran());

    Cli.write(folder, "factor.txt", "3");
    assertEquals("[3,12,27,48,75]", call("run", out).summary("squares").toString());
    assertEquals(
        "[4,13,28,49,76]", call("run", out, "--set", "plus=1").summary("squares").toString());
    call("run", out, "--set", "plus=1", "--fresh").succeeded();
    assertEquals("12345".repeat(3), ran());
  }

  @Test
  void aRebuiltBundleOfTheSameVersionReusesNothing(@TempDir Path rebuilt) throws Exception {
    call("run", out).succeeded();
    Jars.plugin(rebuilt, "squares", SquaresStudy.class, "Bundle-Description", "rebuilt");
    try (Headrace other = Headrace.start(Cli.HOME, List.of(rebuilt))) {
      Cli.execute(other, "merge", study, "--out", out).refused("other bundles");
    }
  }

  @Test
  void mergedShardsEqualASingleRun() throws IOException {
    Path elsewhere = folder.resolve("elsewhere");
    call("run", out, "--shard", "1/2").succeeded();
    assertEquals("135", ran());
    call("run", elsewhere, "--shard", "2/2").succeeded();
    assertEquals("24", ran());

    Run merged = call("merge", out, elsewhere).succeeded();

    assertEquals("", ran());
    Run single = Cli.execute(headrace, "run", study, "--out", folder.resolve("one"), "--jobs", 4);
    assertEquals(single.text("summary.json"), merged.text("summary.json"));
  }

  @Test
  void aMergeNamesTheShardThatIsMissingOrMismatched() {
    call("run", out, "--shard", "1/3").succeeded();
    call("run", out, "--shard", "3/3").succeeded();
    call("merge", out).refused("2 of 5 cases are missing", "Run --shard 2/3 with");
    call("run", out, "--shard", "2/3", "--set", "plus=1").succeeded();
    call("merge", out).refused("other settings", "Run --shard 2/3 with");
    call("run", out, "--shard", "0/3").refused("from 1 to N");
    assertFalse(Files.exists(out.resolve("summary.json")));
  }
}
