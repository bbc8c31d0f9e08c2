package org.headrace.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import org.headrace.acceptance.fixture.FaultyTailrace;
import org.headrace.launcher.Headrace;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** One Felix with every kind of bad jar in its plugins folder. */
class BadPluginsTest {
  @TempDir static Path plugins;
  private static Headrace headrace;

  @BeforeAll
  static void start() throws Exception {
    Cli.write(plugins, "corrupt.jar", "PK, and then nothing");
    new JarOutputStream(Files.newOutputStream(plugins.resolve("plain.jar")), new Manifest())
        .close();
    Class<?> sound = FaultyTailrace.class;
    Files.copy(Jars.plugin(plugins, "faulty", sound), plugins.resolve("twin.jar"));
    Jars.plugin(plugins, "needy", sound, "Import-Package", "com.acme.gauges, *");
    Jars.plugin(
        plugins, "early", sound, "Import-Package", "org.headrace.api.model;version='[1.99,2)', *");
    Jars.plugin(
        plugins,
        "modern",
        sound,
        "-noee",
        "true",
        "Require-Capability",
        "osgi.ee;filter:='(&(osgi.ee=JavaSE)(version=99))'");
    Jars.plugin(plugins, "idle", sound, "-dsannotations", "!*");
    Jars.plugin(plugins, "stillborn", FaultyTailrace.Stillborn.class);
    Jars.plugin(plugins, "impostor", FaultyTailrace.Impostor.class);
    headrace = Headrace.start(Cli.HOME, List.of(plugins));
  }

  @AfterAll
  static void stop() throws IOException {
    headrace.close();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      corrupt.jar   | not a readable jar          | build it again
      plain.jar     | not an OSGi bundle          | headrace new plugin
      twin.jar      | already installed           | Remove one
      needy.jar     | com.acme.gauges             | Embed that library
      early.jar     | org.headrace.api.model 1.99 | Build it again against this installation
      modern.jar    | needs Java 99               | release 17
      idle.jar      | offers no Headrace service  | @Component
      stillborn.jar | no licence file             | Mend its constructor
      impostor.jar  | model.tailrace.jar is used  | Rename the service
      """)
  void eachBadJarIsNamedOnceWithItsCauseAndCure(String jar, String cause, String cure) {
    String listing = Cli.execute(headrace, "plugins").succeeded().out();
    List<String> lines = listing.lines().filter(line -> line.contains(jar)).toList();
    assertEquals(1, lines.size(), listing);
    assertTrue(lines.get(0).contains(cause) && lines.get(0).contains(cure), lines.get(0));
  }

  @Test
  void theRestWorksAndTheUserIsWarned(@TempDir Path folder) {
    Run run =
        Cli.execute(headrace, "run", ShortBackcast.write(folder, "{a: {}}"), "--out", folder)
            .succeeded();
    assertEquals(
        9, run.err().lines().filter(l -> l.matches("warning: .*\\.jar .*")).count(), run.err());
    assertEquals(6, run.number("formulations", "a", "solves"));
  }

  @Test
  void aModelThatThrowsOrGivesNaNFailsOnlyItsOwnFormulation(@TempDir Path folder) {
    Path study =
        ShortBackcast.write(
            folder,
            "{nan: {tailrace: faulty}, sound: {}, thrown: {tailrace: {use: faulty, fault: throw}}}");
    Run run = Cli.execute(headrace, "run", study, "--out", folder);

    assertEquals(1, run.status(), run.err());
    List<String> errors = run.err().lines().filter(line -> line.startsWith("error: ")).toList();
    assertEquals(2, errors.size(), run.err());
    assertTrue(
        errors.get(0).contains("nan") && errors.get(1).contains("the gauge fell in"), run.err());
    assertEquals(6, run.number("formulations", "sound", "solves"));
  }

  @ParameterizedTest
  @CsvSource({"nan, no finite value", "throw, the gauge fell in"})
  void aFaultyModelLeavesTheOthersCalibrated(String fault, String cause, @TempDir Path folder) {
    Run run =
        Cli.execute(
            headrace,
            "run",
            Cli.example("mid-columbia/calibrate.yaml"),
            "--out",
            folder,
            "--set",
            "hpf=[]",
            "--set",
            "tailrace=[linear, {use: faulty, fault: " + fault + "}]");

    assertEquals(1, run.status(), run.err());
    assertTrue(
        run.err().contains("faulty tailrace of plant GCL") && run.err().contains(cause), run.err());
    assertEquals(1, run.summary("plants", "WAN", "tailrace").size());
  }
}
