package org.headrace.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;

/** Whole commands, from the start of Java to its end. */
final class Commands {
  private static final Path LIST = Path.of("benchmarks/commands.txt");
  private static final Pattern WORD = Pattern.compile("'([^']*)'|(\\S+)");
  private static final int START_UPS = 9;

  private Commands() {}

  static void printStartUp() throws IOException, InterruptedException {
    List<Launch> launches = new ArrayList<>();
    for (int launch = 0; launch < START_UPS; launch++) {
      launches.add(Launch.of(List.of("plugins")));
    }
    launches.sort(Comparator.comparingDouble(Launch::seconds));
    printHeading();
    printRow("`headrace plugins`", launches.get(START_UPS / 2));
  }

  /** Runs each listed command whose name holds this text. */
  static void print(String part) throws IOException, InterruptedException {
    printHeading();
    List<String> failures = new ArrayList<>();
    for (String line : Files.readAllLines(LIST)) {
      if (line.isBlank() || line.startsWith("#")) {
        continue;
      }
      String[] fields = line.split("\\|", 2);
      if (fields.length < 2 || fields[1].isBlank()) {
        throw new IOException(LIST + ": found '" + line + "'. Expected NAME | ARGUMENTS.");
      }
      String name = fields[0].strip();
      try {
        if (name.contains(part)) {
          printRow(name, Launch.of(words(fields[1])));
        }
      } catch (IOException e) {
        failures.add(name + ": " + e.getMessage());
      }
    }
    if (!failures.isEmpty()) {
      System.out.println();
      throw new IOException(String.join("\n", failures));
    }
  }

  static void printRecords() throws IOException, InterruptedException {
    if (new ProcessBuilder("benchmarks/records.sh").inheritIO().start().waitFor() != 0) {
      throw new IOException("benchmarks/records.sh failed");
    }
  }

  private static List<String> words(String text) {
    return WORD.matcher(text)
        .results()
        .map(word -> word.group(1) == null ? word.group(2) : word.group(1))
        .toList();
  }

  private static void printHeading() {
    Markdown.heading("Command", "Wall [s]", "CPU [s]", "Peak memory [MB]");
  }

  private static void printRow(String name, Launch launch) {
    Markdown.row(name, launch.seconds(), launch.cpuSeconds(), launch.megabytes());
  }
}
