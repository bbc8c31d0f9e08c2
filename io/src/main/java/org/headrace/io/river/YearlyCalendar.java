package org.headrace.io.river;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.MonthDay;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.headrace.api.series.Timeline;
import org.headrace.io.text.Words;

/** Values that come round each year, as on a rule curve. */
final class YearlyCalendar {
  private static final Pattern DAY = Pattern.compile("(\\d\\d)-(\\d\\d)");

  /** Dates repeat exactly every 400 years, so one such cycle is laid out and looked up. */
  private static final int CYCLE_YEARS = 400;

  private static final long CYCLE_SECONDS = 146_097L * 86_400;
  private static final int FIRST_YEAR = 1900;

  private YearlyCalendar() {}

  /** Reads {@code MM-DD}. */
  static MonthDay day(String text) {
    Matcher parts = DAY.matcher(text);
    try {
      if (parts.matches()) {
        return MonthDay.of(Integer.parseInt(parts.group(1)), Integer.parseInt(parts.group(2)));
      }
    } catch (DateTimeException e) {
      throw notADay(text);
    }
    throw notADay(text);
  }

  /** Each value starts at midnight of its day, and the last runs on into the new year. */
  static Curve curve(Map<MonthDay, Double> days, ZoneId zone, boolean straight) {
    Map<MonthDay, Double> ordered = new TreeMap<>(days);
    long[] knots = new long[(CYCLE_YEARS + 2) * days.size()];
    double[] values = new double[knots.length];
    int count = 0;
    for (int year = FIRST_YEAR - 1; year <= FIRST_YEAR + CYCLE_YEARS; year++) {
      for (Map.Entry<MonthDay, Double> day : ordered.entrySet()) {
        // 29 February falls on 1 March of a common year, where an entry for that day replaces it.
        LocalDate date =
            LocalDate.of(year, day.getKey().getMonth(), 1)
                .plusDays(day.getKey().getDayOfMonth() - 1L);
        long knot = date.atStartOfDay(zone).toEpochSecond();
        count -= count > 0 && knots[count - 1] == knot ? 1 : 0;
        knots[count] = knot;
        values[count++] = day.getValue();
      }
    }
    Curve cycle = Curve.through(Arrays.copyOf(knots, count), values, straight);
    long start = LocalDate.of(FIRST_YEAR, 1, 1).atStartOfDay(zone).toEpochSecond();
    Timeline line = cycle.line();
    return new Curve(
        second -> line.at(start + Math.floorMod(second - start, CYCLE_SECONDS)), cycle.knots());
  }

  private static IllegalArgumentException notADay(String text) {
    return new IllegalArgumentException(
        Words.quote(text) + " is not a day of the year. Expected MM-DD, as in 04-15.");
  }
}
