package org.headrace.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/**
 * One run of the installed {@code headrace}, in a process of its own.
 *
 * @param megabytes its peak resident memory; NaN except on Linux
 * @param summary the text of its {@code summary.json}, or empty
 */
record Launch(double seconds, double cpuSeconds, double megabytes, String summary) {
  private static final long POLL_MILLIS = 20;

  static Launch of(List<String> arguments) throws IOException, InterruptedException {
    Path folder = Files.createTempDirectory("headrace-benchmark");
    try {
      return in(folder, arguments);
    } finally {
      try (Stream<Path> files = Files.walk(folder)) {
        for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
          Files.delete(file);
        }
      }
    }
  }

  private static Launch in(Path folder, List<String> arguments)
      throws IOException, InterruptedException {
    List<String> command = new ArrayList<>(List.of("sh", "dist/target/headrace/headrace"));
    command.addAll(arguments);
    if (arguments.get(0).equals("run")) {
      command.addAll(List.of("--out", folder.resolve("out").toString()));
    }
    Path log = folder.resolve("log");
    long start = System.nanoTime();
    Process process =
        new ProcessBuilder(command)
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .redirectError(log.toFile())
            .start();
    double kilobytes = 0;
    long cpuMillis = 0;
    while (!process.waitFor(POLL_MILLIS, TimeUnit.MILLISECONDS)) {
      kilobytes = Math.max(kilobytes, peakKilobytes(process));
      cpuMillis = process.info().totalCpuDuration().map(Duration::toMillis).orElse(cpuMillis);
    }
    double seconds = (System.nanoTime() - start) / 1e9;
    if (process.exitValue() != 0) {
      List<String> lines = Files.readAllLines(log);
      throw new IOException(lines.isEmpty() ? "it failed" : lines.get(lines.size() - 1));
    }
    Path summary = folder.resolve("out/summary.json");
    return new Launch(
        seconds,
        cpuMillis / 1e3,
        kilobytes > 0 ? kilobytes * 1024 / 1e6 : Double.NaN,
        Files.exists(summary) ? Files.readString(summary) : "");
  }

  /** Zero if the process has just ended, or the system does not tell. */
  private static double peakKilobytes(Process process) {
    try {
      return Files.readAllLines(Path.of("/proc/" + process.pid() + "/status")).stream()
          .filter(line -> line.startsWith("VmHWM:"))
          .mapToDouble(line -> Double.parseDouble(line.replaceAll("\\D", "")))
          .sum();
    } catch (IOException e) {
      return 0;
    }
  }
}
