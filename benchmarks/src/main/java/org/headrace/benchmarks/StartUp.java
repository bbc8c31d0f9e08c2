package org.headrace.benchmarks;

import java.io.IOException;

/** Commands so short that they are mostly the start of Java and of the bundles. */
final class StartUp {
  private static final int TIMES = 9;

  private StartUp() {}

  static void fill(Table table) throws IOException, InterruptedException {
    table.comparisonHeading();
    Pair.of(TIMES, "run", "examples/schedule/two-pools.yaml")
        .addTo(table, "`run examples/schedule/two-pools.yaml`", 2);
    Pair plugins = Pair.of(TIMES, "plugins");
    table.compare("`plugins` [s]", plugins.before().seconds(), plugins.now().seconds());
  }
}
