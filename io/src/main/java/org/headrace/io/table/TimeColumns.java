package org.headrace.io.table;

import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.headrace.io.text.Dates;
import org.headrace.io.text.Numbers;
import org.headrace.io.text.StampParser;
import org.headrace.io.text.Zones;
import org.jspecify.annotations.Nullable;

/** The columns that together make a row's stamp. */
final class TimeColumns {
  private static final Pattern TIME_WORD =
      Pattern.compile("(date|time|datum|zeit|fecha|epoch|unix)(time|stamp|zeit)?(utc|local)?");
  private static final Set<String> HOUR_ENDING = Set.of("he", "hourending");
  private static final Set<String> HOUR =
      Set.of("hour", "hr", "time", "he", "hourending", "hourbeginning", "hora", "heure", "stunde");
  private static final Set<String> ZONE = Set.of("tz", "tzcd", "zone", "timezone");
  private static final Pattern CLOCK = Pattern.compile("\\d\\d?:\\d\\d.{0,20}");
  private static final Pattern DIGITS = Pattern.compile("\\d{1,4}");

  private final List<Integer> date;
  private final Set<Integer> all = new HashSet<>();
  private final boolean counted;
  private int clock = -1;
  private int minute = -1;
  private int zoneColumn = -1;
  private Optional<ZoneOffset> offset = Optional.empty();
  private boolean hourEnding;

  private TimeColumns(List<Integer> date, boolean counted) {
    this.date = date;
    this.counted = counted;
  }

  /** Finds them from the headings and the first row under them. */
  static Optional<TimeColumns> find(List<Heading> headings, Row first) {
    List<String> words = headings.stream().map(Heading::word).toList();
    List<Integer> dated = new ArrayList<>();
    for (int column = 0; column < headings.size(); column++) {
      String cell = first.cell(column);
      boolean named = namesTime(headings.get(column));
      if ((isStamp(cell) && (named || column == 0 || !Numbers.isNumber(cell)))
          || (named && StampParser.parseCount(cell) != null)) {
        dated.add(column);
      }
    }
    List<Integer> parts = Stream.of("year", "month", "day").map(words::indexOf).toList();
    TimeColumns found;
    if (!dated.isEmpty()) {
      // A column that names its zone has no hour that comes twice.
      int best =
          dated.stream()
              .filter(column -> zoneOf(headings.get(column)).isPresent())
              .findFirst()
              .orElse(dated.get(0));
      found = new TimeColumns(List.of(best), !isStamp(first.cell(best)));
      found.offset = zoneOf(headings.get(best));
    } else if (!parts.contains(-1)) {
      found = new TimeColumns(parts, false);
    } else {
      return Optional.empty();
    }
    found.all.addAll(dated);
    IntStream.range(0, words.size())
        .filter(column -> Set.of("year", "month", "day").contains(words.get(column)))
        .forEach(found.all::add);
    found.findTimeOfDay(headings, words, first);
    return Optional.of(found);
  }

  private void findTimeOfDay(List<Heading> headings, List<String> words, Row first) {
    boolean needed = !counted && !first.cell(date.get(0)).contains(":");
    for (int column = 0; column < headings.size(); column++) {
      String cell = first.cell(column);
      String word = words.get(column);
      if (CLOCK.matcher(cell).matches()
          || (HOUR.contains(word) && DIGITS.matcher(cell).matches())) {
        all.add(column);
        if (needed && clock < 0) {
          clock = column;
          hourEnding = HOUR_ENDING.contains(word);
          Optional<ZoneOffset> stated = zoneOf(headings.get(column));
          offset = offset.or(() -> stated);
        }
      } else if (word.equals("minute") && clock >= 0) {
        minute = column;
        all.add(column);
      } else if (ZONE.contains(word) && Zones.offset(cell).isPresent()) {
        zoneColumn = column;
        all.add(column);
      }
    }
  }

  private static Optional<ZoneOffset> zoneOf(Heading heading) {
    return Zones.offset(heading.unit())
        .or(() -> Zones.offset(heading.name().replaceFirst(".*[ _]", "")));
  }

  static boolean namesTime(Heading heading) {
    return TIME_WORD.matcher(heading.word()).matches();
  }

  static boolean isStamp(String text) {
    return Arrays.stream(Dates.Order.values())
        .anyMatch(order -> new StampParser(order).parse(text) != null);
  }

  boolean includes(int column) {
    return all.contains(column);
  }

  boolean isHourEnding() {
    return hourEnding;
  }

  /** A row's stamp as one text. */
  String text(Row row) {
    String day =
        date.size() == 1
            ? row.cell(date.get(0))
            : date.stream().map(row::cell).collect(Collectors.joining("-"));
    if (clock < 0 || day.isEmpty()) {
      return day;
    }
    String time = row.cell(clock);
    if (DIGITS.matcher(time).matches()) {
      int number = Integer.parseInt(time);
      // 1 to 24 are hours; 30 and 100 to 2400 are hours and minutes.
      boolean hours = time.length() <= 2 && number < 30;
      String minutes = minute < 0 ? Integer.toString(hours ? 0 : number % 100) : row.cell(minute);
      time = (hours ? number : number / 100) + (minutes.length() == 1 ? ":0" : ":") + minutes;
    }
    return day + " " + time;
  }

  /** A row's stamp, or null if it has none. */
  StampParser.@Nullable Stamp stamp(Row row, StampParser parser) {
    StampParser.Stamp stamp = counted ? StampParser.parseCount(text(row)) : parser.parse(text(row));
    if (stamp == null || stamp.offset() != null || (zoneColumn < 0 && offset.isEmpty())) {
      return stamp;
    }
    return (zoneColumn < 0 ? offset : Zones.offset(row.cell(zoneColumn)))
        .map(stated -> new StampParser.Stamp(stamp.local(), stated))
        .orElse(null);
  }
}
