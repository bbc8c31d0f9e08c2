package org.headrace.io.format;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.headrace.api.series.SeriesFile;
import org.headrace.io.text.Words;

/** Counts the values that a file's quality flags reject or doubt, and tells the user once. */
final class Flags {
  private final Map<String, Integer> rejected = new TreeMap<>();
  private final Map<String, Integer> doubted = new TreeMap<>();

  /** Counts a value as left out, and gives the NaN that stands for it. */
  double reject(String why) {
    rejected.merge(why, 1, Integer::sum);
    return Double.NaN;
  }

  void doubt(String why) {
    doubted.merge(why, 1, Integer::sum);
  }

  void tell(SeriesFile file) {
    tell(file, "left out", rejected);
    tell(file, "kept", doubted);
  }

  private static void tell(SeriesFile file, String verb, Map<String, Integer> counts) {
    List<String> each = new ArrayList<>();
    counts.forEach((why, count) -> each.add(Words.count(count, "value") + " marked " + why));
    if (!each.isEmpty()) {
      file.notes()
          .add(file.path().getFileName() + ": " + verb + " " + Words.list(each, ", ") + ".");
    }
  }
}
