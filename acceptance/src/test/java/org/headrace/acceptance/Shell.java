package org.headrace.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;

/** A program in a process of its own, with both its streams going to one file. */
record Shell(Process process, Path log) {
  private static final int LIMIT_MINUTES = 10;

  static Shell start(Path folder, Map<String, String> environment, Object... command)
      throws IOException {
    Path log = Files.createTempFile(Cli.ROOT.resolve("acceptance/target"), "shell", ".log");
    ProcessBuilder builder = new ProcessBuilder(Stream.of(command).map(String::valueOf).toList());
    builder.environment().putAll(environment);
    builder.directory(folder.toFile()).redirectErrorStream(true).redirectOutput(log.toFile());
    return new Shell(builder.start(), log);
  }

  /** Runs a program to its end, asserts exit status 0, and returns what it printed. */
  static String run(Path folder, Object... command) throws IOException, InterruptedException {
    return start(folder, Map.of(), command).succeeded();
  }

  /** Skips the test if a program is not on the path. */
  static void assumeInstalled(String program) {
    Assumptions.assumeTrue(
        Stream.of(System.getenv("PATH").split(File.pathSeparator))
            .anyMatch(folder -> Files.isExecutable(Path.of(folder, program))),
        "needs " + program);
  }

  String succeeded() throws IOException, InterruptedException {
    int status = status();
    String printed = Files.readString(log);
    assertEquals(0, status, printed);
    return printed;
  }

  int status() throws InterruptedException {
    try {
      assertTrue(process.waitFor(LIMIT_MINUTES, TimeUnit.MINUTES), "still running; see " + log);
      return process.exitValue();
    } finally {
      process.destroyForcibly();
    }
  }
}
