package org.headrace.io.series;

import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.zone.ZoneOffsetTransition;
import java.time.zone.ZoneRules;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.headrace.api.Notes;
import org.headrace.api.Source;
import org.headrace.api.series.RawSeries;
import org.headrace.io.text.Hints;
import org.headrace.io.text.Words;

/** Places a column's rows in UTC and in order, through days of 23 and 25 hours. */
public final class Clock {
  private Clock() {}

  /** Pairs {@code values}, which are the column's own or a copy, with their times. */
  public static Timed place(
      Path file, RawSeries raw, double[] values, Optional<ZoneId> zone, Notes notes) {
    boolean local = raw.isLocal();
    ZoneId shown = shown(raw, zone);
    if (raw.zone().isEmpty() && zone.isEmpty()) {
      notes.add(
          "Stamps with no offset were read as UTC. If they are local, give "
              + Hints.give(Hints.ZONE, "ZONE")
              + ": an offset such as -08:00 for standard time all year, or a name such as America/Los_Angeles for clock time.");
    }
    BitSet skipped = new BitSet();
    long[] stamps =
        local && !shown.equals(ZoneOffset.UTC)
            ? toUtc(raw.seconds(), shown.getRules(), skipped)
            : raw.seconds();
    return Timed.ordered(
        stamps,
        values,
        skipped,
        (kept, dropped) -> {
          Source place = source(file, raw.line(dropped));
          if (skipped.get(dropped)) {
            notes.warn(
                "%s: left out %s at %s, a time that the clocks of %s skip. Is that column on standard time?"
                    .formatted(place, raw.name(), wall(raw.seconds()[dropped]), shown));
            return;
          }
          throw place.error(
              "%s has two values at %s%s. %s"
                  .formatted(
                      Words.quote(raw.name()),
                      local ? wall(raw.seconds()[dropped]) : Words.time(stamps[dropped], shown),
                      raw.line(kept) > 0 ? "; the other is on line " + raw.line(kept) : "",
                      local && shown.getRules().isFixedOffset()
                          ? "If the clocks went back then, give "
                              + Hints.give(Hints.ZONE, "America/Los_Angeles")
                              + ". If not, remove one."
                          : "Remove one."));
        });
  }

  /** The zone in which messages give a column's times. */
  public static ZoneId shown(RawSeries raw, Optional<ZoneId> zone) {
    return raw.zone().or(() -> zone).orElse(ZoneOffset.UTC);
  }

  static Source source(Path file, int line) {
    return line > 0 ? Source.of(file, line) : Source.of(file);
  }

  /** A time that comes twice is daylight time first. One that is skipped keeps the old offset. */
  private static long[] toUtc(long[] local, ZoneRules rules, BitSet skipped) {
    long[] utc = new long[local.length];
    boolean falling = local.length > 1 && local[local.length - 1] < local[0];
    Map<Long, Integer> seen = new HashMap<>();
    Set<ZoneOffsetTransition> turned = new HashSet<>();
    // The offset is sure to hold between these local times.
    long from = 0;
    long to = 0;
    int offset = 0;
    for (int i = 0; i < local.length; i++) {
      int row = falling ? local.length - 1 - i : i;
      long time = local[row];
      if (time >= from && time < to) {
        utc[row] = time - offset;
        continue;
      }
      ZoneOffsetTransition change = rules.getTransition(wall(time));
      if (change != null) {
        skipped.set(row, change.isGap());
        boolean again = change.isOverlap() && seen.put(time, row) != null;
        if (again) {
          turned.add(change);
        }
        utc[row] =
            time - (again ? change.getOffsetAfter() : change.getOffsetBefore()).getTotalSeconds();
        continue;
      }
      offset = rules.getOffset(wall(time)).getTotalSeconds();
      utc[row] = time - offset;
      ZoneOffsetTransition ended = rules.getTransition(wall(time - 1));
      if (ended != null && ended.isOverlap()) {
        // Hours that are named by their end run 01:00, 02:00, 02:00.
        Integer first = seen.put(time, row);
        if (first != null && turned.add(ended)) {
          utc[first] = ended.toEpochSecond();
        }
        continue;
      }
      ZoneOffsetTransition next = rules.nextTransition(Instant.ofEpochSecond(utc[row]));
      from = time;
      to =
          next == null
              ? Long.MAX_VALUE
              : next.toEpochSecond() + Math.min(offset, next.getOffsetAfter().getTotalSeconds());
    }
    return utc;
  }

  private static LocalDateTime wall(long seconds) {
    return LocalDateTime.ofEpochSecond(seconds, 0, ZoneOffset.UTC);
  }
}
