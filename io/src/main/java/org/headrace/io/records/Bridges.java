package org.headrace.io.records;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.headrace.api.Notes;
import org.headrace.api.Source;
import org.headrace.api.option.Settings;
import org.headrace.io.text.Words;

/** The gaps that one request crosses. It refuses a long one, and notes the rest together. */
final class Bridges {
  private record Place(String plant, String gap) {}

  private final long maxGap;
  private final Source source;
  private final Map<Place, List<String>> bridged = new LinkedHashMap<>();
  private final Map<Place, List<String>> held = new LinkedHashMap<>();

  Bridges(Settings records) {
    maxGap = records.get(RecordKeys.MAX_GAP).toSeconds();
    source = records.source(RecordKeys.MAX_GAP);
  }

  void cross(String plant, Column column, long from, long to) {
    long end = column.stamp(column.quantity().isLevel() ? column.size() - 1 : column.size());
    for (Column.Gap gap : column.gaps(from, to)) {
      boolean outside = gap.from() < column.stamp(0) || gap.to() > end;
      String key = column.quantity().key();
      if (gap.length() > maxGap) {
        throw source.error(
            "%s has no %s for %s, %s. %s"
                .formatted(
                    plant,
                    key,
                    Words.duration(gap.length()),
                    Words.period(gap.from(), gap.to(), column.zone()),
                    outside
                        ? "Its records run "
                            + Words.period(column.stamp(0), end, column.zone())
                            + "; choose a period within them."
                        : "Gaps of up to "
                            + Words.duration(maxGap)
                            + " are bridged: choose another period, or raise 'records.max-gap'."));
      }
      String when = Words.duration(gap.length()) + " from " + Words.time(gap.from(), column.zone());
      (outside ? held : bridged)
          .computeIfAbsent(new Place(plant, when), place -> new ArrayList<>())
          .add(key);
    }
  }

  void tell(Notes notes) {
    if (!bridged.isEmpty()) {
      notes.add("Bridged gaps in the records: " + describe(bridged) + ".");
    }
    if (!held.isEmpty()) {
      notes.warn("Held the nearest value beyond the ends of the records: " + describe(held) + ".");
    }
  }

  private static String describe(Map<Place, List<String>> gaps) {
    List<String> each = new ArrayList<>();
    gaps.forEach(
        (place, keys) ->
            each.add(place.plant() + " " + String.join(", ", keys) + " for " + place.gap()));
    return Words.list(each, "; ");
  }
}
