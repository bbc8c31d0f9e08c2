package org.headrace.study.season.input;

import java.time.Instant;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.headrace.api.Notes;
import org.headrace.api.Source;
import org.headrace.api.river.Quantity;
import org.headrace.api.series.Series;
import org.headrace.api.series.TimeGrid;
import org.headrace.api.study.StudyContext;

/** Averages dated records over calendar months. */
final class DatedHistory {
  private static final double WHOLE = 1 - 1e-9;

  private DatedHistory() {}

  /**
   * A month counts if at least {@code coverage} of it is recorded; its mean is that of those times.
   */
  static History read(StudyContext context, ZoneId zone, double coverage, Source where) {
    Map<History.Column, Series> found = new LinkedHashMap<>();
    for (int plant = 0; plant < context.river().size(); plant++) {
      for (Quantity quantity : History.QUANTITIES) {
        if (context.records().has(plant, quantity)) {
          found.put(new History.Column(plant, quantity), context.records().series(plant, quantity));
        }
      }
    }
    List<Series> inflows =
        found.entrySet().stream()
            .filter(
                each -> each.getKey().quantity() == Quantity.INFLOW && each.getValue().size() > 1)
            .map(Map.Entry::getValue)
            .toList();
    if (inflows.isEmpty()) {
      throw where.error(
          "the records hold no inflow. Expected an 'inflow' column for at least one plant, or the key 'inflow' with statistics or an ensemble.");
    }
    Instant from =
        inflows.stream().map(series -> series.time(0)).min(Comparator.naturalOrder()).orElseThrow();
    Instant to =
        inflows.stream()
            .map(series -> series.time(series.size() - 1))
            .max(Comparator.naturalOrder())
            .orElseThrow();
    YearMonth first = YearMonth.from(from.atZone(zone));
    int months =
        1 + (int) ChronoUnit.MONTHS.between(first, YearMonth.from(to.minusSeconds(1).atZone(zone)));
    TimeGrid grid = new Calendar(first, months, zone).grid();
    Map<History.Column, double[]> columns = new LinkedHashMap<>();
    found.forEach(
        (column, series) -> {
          String name = context.river().plant(column.plant()).id() + " " + column.quantity().key();
          columns.put(column, means(series, grid, coverage, name, context.notes()));
        });
    return new History(first.getMonth(), context.river().size(), columns);
  }

  static double[] means(Series series, TimeGrid grid, double coverage, String name, Notes notes) {
    double[] means = new double[grid.steps()];
    int partial = 0;
    int missing = 0;
    for (int month = 0; month < means.length; month++) {
      long from = grid.epochSecond(month);
      long to = grid.epochSecond(month + 1);
      double volume = 0;
      double seconds = 0;
      for (int row = Math.max(0, series.rowAt(from));
          row < series.size() - 1 && series.epochSecond(row) < to;
          row++) {
        if (!Double.isNaN(series.value(row))) {
          double overlap =
              (double)
                  (Math.min(to, series.epochSecond(row + 1))
                      - Math.max(from, series.epochSecond(row)));
          volume += series.value(row) * overlap;
          seconds += overlap;
        }
      }
      double covered = seconds / grid.seconds(month);
      boolean counts = covered >= coverage * WHOLE;
      means[month] = counts ? volume / seconds : Double.NaN;
      missing += counts ? 0 : 1;
      partial += counts && covered < WHOLE ? 1 : 0;
    }
    if (partial + missing > 0) {
      notes.add(
          Words.format(
              "%s: of %d months, %d with gaps took the mean of what is recorded, and %d with under %.0f%% recorded were left out.",
              name, means.length, partial, missing, 100 * coverage));
    }
    return means;
  }
}
