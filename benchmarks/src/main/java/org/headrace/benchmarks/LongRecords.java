package org.headrace.benchmarks;

import java.io.IOException;
import java.util.List;

/** Reading ten years of synthetic hourly records for 15 plants. */
final class LongRecords {
  private LongRecords() {}

  static void fill(Table table) throws IOException, InterruptedException {
    try (Scratch records = new Scratch()) {
      Launch.of(List.of("benchmarks/records.sh", records.folder.toString(), "10"), records.folder);
      String study = records.folder.resolve("study.yaml").toString();
      table.comparisonHeading();
      Pair.of(5, "run", study).addTo(table, "Read them, and simulate a day", 2);
      Pair audit = Pair.of(1, "check", study);
      table.compare(
          "Read and audit them, with `check` [s]", audit.before().seconds(), audit.now().seconds());
      String sum =
          "awk -F, '{ for (i = 2; i <= NF; i++) sum += $i } END { print sum }' \"$0\"/*.csv";
      Launch awk = Launch.of(List.of("sh", "-c", sum, records.folder.toString()), records.folder);
      table.row("For scale: awk adds up every cell [s]", "", awk.seconds(), "", "");
    }
  }
}
