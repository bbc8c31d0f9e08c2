package org.headrace.benchmarks;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Prints the sections named on the command line, or all. Run it from the checkout's root. */
public final class Benchmarks {
  private interface Section {
    void print() throws IOException, InterruptedException;
  }

  private Benchmarks() {}

  /** {@code commands=TEXT} runs only the commands whose names hold that text. */
  public static void main(String[] args) throws InterruptedException {
    Map<String, Section> sections = new LinkedHashMap<>();
    sections.put("cold", ColdSolves::print);
    sections.put("loop", ClosedLoop::print);
    sections.put("scaling", Growth::print);
    sections.put("maros-meszaros", MarosMeszaros::print);
    sections.put("start-up", Commands::printStartUp);
    sections.put("commands", () -> Commands.print(""));
    sections.put("records", Commands::printRecords);
    List<String> wanted = args.length == 0 ? List.copyOf(sections.keySet()) : List.of(args);
    for (String name : wanted) {
      if (name.startsWith("commands=")) {
        sections.put(name, () -> Commands.print(name.substring("commands=".length())));
      } else if (!sections.containsKey(name)) {
        System.err.println("error: unknown section '" + name + "'. Known: " + sections.keySet());
        System.exit(2);
      }
    }
    System.out.printf(
        "Java %s on %s, %d cores%n",
        Runtime.version(),
        System.getProperty("os.arch"),
        Runtime.getRuntime().availableProcessors());
    boolean failed = false;
    for (String name : wanted) {
      System.out.printf("%n## %s%n%n", name);
      try {
        Objects.requireNonNull(sections.get(name)).print();
      } catch (IOException e) {
        System.out.println("Not measured: " + e.getMessage());
        failed = true;
      }
    }
    System.exit(failed ? 1 : 0);
  }
}
