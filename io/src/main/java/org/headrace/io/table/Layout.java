package org.headrace.io.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.headrace.io.text.Dates;
import org.headrace.io.text.StampParser;

/**
 * Where the table lies among titles and remarks.
 *
 * @param firstLine the line of a row of values at or near the top, which sets the pattern
 * @param key the column that names each row's site, or -1
 * @param datedRows how many rows of values were seen in finding it
 */
public record Layout(
    Row header, List<Heading> headings, int firstLine, TimeColumns time, int key, int datedRows) {
  /** The heading must lie among this many rows, not counting empty ones. */
  private static final int ROWS_SEARCHED = 120;

  private static final Set<String> KEYS =
      Set.of("project", "plant", "station", "site", "location", "dam", "reservoir");

  /** The heading row that has the longest run of dated rows under it. */
  public static Optional<Layout> find(Stream<Row> all) {
    List<Row> rows = all.filter(row -> !row.isBlank()).limit(ROWS_SEARCHED).toList();
    Optional<Layout> best = Optional.empty();
    for (int at = 0; at < rows.size() - 1; at++) {
      Optional<Layout> found = under(rows, at);
      if (found.isPresent()) {
        int run = found.get().datedRows();
        if (run > best.map(Layout::datedRows).orElse(0)) {
          best = found;
        }
        at += run;
        if (run > 2) {
          break;
        }
      }
    }
    return best;
  }

  private static Optional<Layout> under(List<Row> rows, int at) {
    int above = headingRow(rows, at);
    Row header = rows.get(above);
    if (header.size() < 2 || TimeColumns.isStamp(rows.get(at).cell(0))) {
      return Optional.empty();
    }
    List<Heading> headings = new ArrayList<>(header.cells().stream().map(Heading::parse).toList());
    int first = at + 1;
    if (first + 1 < rows.size() && isUnits(rows.get(first))) {
      for (int column = 0; column < headings.size(); column++) {
        if (headings.get(column).unit().isEmpty()) {
          headings.set(
              column, new Heading(headings.get(column).name(), unit(rows.get(first), column)));
        }
      }
      first++;
    }
    Row top = rows.get(first);
    TimeColumns time = TimeColumns.find(headings, top).orElse(null);
    if (time == null || isDated(header, time)) {
      return Optional.empty();
    }
    List<Row> dated = rows.stream().skip(first).takeWhile(row -> isDated(row, time)).toList();
    boolean named =
        IntStream.range(0, headings.size())
            .anyMatch(column -> !time.includes(column) && !headings.get(column).name().isEmpty());
    int key =
        IntStream.range(0, headings.size())
            .filter(column -> KEYS.contains(headings.get(column).word()))
            .filter(column -> headings.get(column).unit().isEmpty())
            .findFirst()
            .orElse(-1);
    return named && !dated.isEmpty()
        ? Optional.of(new Layout(header, headings, top.line(), time, key, dated.size()))
        : Optional.empty();
  }

  /** Dashes, or values whose time is spoilt, must not pass for headings if there are some above. */
  private static int headingRow(List<Row> rows, int at) {
    Row nearest = rows.get(at);
    if (nearest.cells().stream().map(Heading::parse).anyMatch(TimeColumns::namesTime)) {
      return at;
    }
    for (int above = at; above >= 0; above--) {
      Row row = rows.get(above);
      if (row.hasLetter() && !row.hasNumber() && !TimeColumns.isStamp(row.cell(0))) {
        return row.filled() >= nearest.filled() ? above : at;
      }
    }
    return at;
  }

  private static boolean isDated(Row row, TimeColumns time) {
    return Arrays.stream(Dates.Order.values())
        .anyMatch(order -> time.stamp(row, new StampParser(order)) != null);
  }

  private static boolean isUnits(Row row) {
    return !row.hasNumber()
        && IntStream.range(0, row.size())
            .anyMatch(column -> Heading.isPlainlyUnit(unit(row, column)));
  }

  private static String unit(Row row, int column) {
    return row.cell(column).replaceAll("^[\\[(]|[])]$", "");
  }

  /** Whether a row lies under the headings, and holds anything. */
  boolean holds(Row row) {
    return row.line() > header.line() && !row.isBlank();
  }

  int width() {
    return headings.size();
  }

  /** The columns that may hold values. */
  int[] valueColumns() {
    return IntStream.range(0, width())
        .filter(column -> !time.includes(column) && column != key)
        .filter(column -> !headings.get(column).name().isEmpty())
        .toArray();
  }
}
