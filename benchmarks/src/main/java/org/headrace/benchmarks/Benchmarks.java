package org.headrace.benchmarks;

import java.io.IOException;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** Measures the sections named on the command line, or all. Run it from the checkout's root. */
public final class Benchmarks {
  private static final String WRITE = "--write";
  private static final String SOME_COMMANDS = "commands=";

  private interface Section {
    void fill(Table table) throws IOException, InterruptedException;
  }

  private Benchmarks() {}

  private static Map<String, Section> sections() {
    Map<String, Section> sections = new LinkedHashMap<>();
    sections.put("loop", ClosedLoop::fiveDays);
    sections.put("year", ClosedLoop::year);
    sections.put("cold", ColdSolves::fill);
    sections.put("scaling", Growth::fill);
    sections.put("start-up", StartUp::fill);
    sections.put("records", LongRecords::fill);
    sections.put("peers", Peers::fill);
    sections.put("maros-meszaros", MarosMeszaros::fill);
    sections.put("commands", table -> Commands.fill(table, ""));
    return sections;
  }

  /**
   * {@code commands=TEXT} runs only the commands whose names hold that text, and {@code --write}
   * puts each table into the manual.
   */
  public static void main(String[] args) throws InterruptedException {
    List<String> named = Arrays.stream(args).filter(arg -> !arg.equals(WRITE)).toList();
    Map<String, Section> sections = sections();
    List<String> wanted = named.isEmpty() ? List.copyOf(sections.keySet()) : named;
    for (String name : wanted) {
      if (name.startsWith(SOME_COMMANDS)) {
        sections.put(name, table -> Commands.fill(table, name.substring(SOME_COMMANDS.length())));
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
      Table table = new Table();
      OtherWork others = OtherWork.now();
      try {
        Objects.requireNonNull(sections.get(name)).fill(table);
        Optional<String> warning = others.warning();
        warning.ifPresent(line -> System.out.printf("%n%s%n", line));
        if (named.size() < args.length) {
          Page.write(name, table, warning);
        }
      } catch (IOException e) {
        System.out.println("Not measured: " + e.getMessage());
        failed = true;
      }
      failed |= table.hasFailure();
    }
    System.exit(failed ? 1 : 0);
  }
}
