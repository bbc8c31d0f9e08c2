package org.headrace.benchmarks;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.TimeUnit;

/**
 * One run of a command, in a process of its own.
 *
 * @param megabytes its peak resident memory; NaN except on Linux
 * @param summary the text of its {@code summary.json}, or empty
 */
record Launch(double seconds, double cpuSeconds, double megabytes, String summary) {
  private static final long POLL_MILLIS = 20;

  /** Runs a command that may put results in {@code out} within this folder. */
  static Launch of(List<String> command, Path folder) throws IOException, InterruptedException {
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

  /** What the summary holds under a key such as {@code plan.revenue}. */
  JsonNode node(String key) throws IOException {
    JsonNode node = new ObjectMapper().readTree(summary).at("/" + key.replace('.', '/'));
    if (node.isMissingNode()) {
      throw new IOException("summary.json has no " + key);
    }
    return node;
  }

  double figure(String key) throws IOException {
    return node(key).asDouble();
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
