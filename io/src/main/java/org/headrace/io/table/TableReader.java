package org.headrace.io.table;

import de.siegmar.fastcsv.reader.CsvParseException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.headrace.api.BadInputException;
import org.headrace.api.Source;
import org.headrace.api.series.FileKeys;
import org.headrace.api.series.RawSeries;
import org.headrace.api.series.SeriesFile;
import org.headrace.io.text.Limits;
import org.headrace.io.text.Numbers;
import org.headrace.io.text.StampParser;
import org.headrace.io.text.Words;
import org.jspecify.annotations.Nullable;

/** Reads the series in a sheet, passing over titles, empty rows and footers. */
public final class TableReader {
  private final SeriesFile file;
  private final Layout layout;
  private final Dialect dialect;
  private final Titles titles;
  private final TableClock clock;
  private final List<Integer> labels;
  private final int[] unitColumns;
  private final Cells[] cells;
  private final Map<String, TableSeries> series = new LinkedHashMap<>();
  private final List<String> passedOver = new ArrayList<>();
  private long rowsRead;
  private long likelyRows;
  private @Nullable Supplier<BadInputException> ended;
  private @Nullable Readings only;

  private TableReader(
      SeriesFile file, Sheet sheet, Layout layout, Dialect dialect, boolean numberedLabels) {
    this.file = file;
    this.layout = layout;
    this.dialect = dialect;
    Limits.check(file.path(), layout.width(), Limits.COLUMNS, "columns");
    Habits habits = new Habits(file, sheet, layout);
    titles = Titles.of(sheet, layout);
    clock =
        new TableClock(
            file,
            sheet,
            layout,
            TableZone.of(file, layout, titles, dialect),
            habits.dateOrder(dialect.dateOrder()));
    labels = Labels.find(file, sheet, layout, dialect, numberedLabels);
    unitColumns = TableSeries.unitColumns(layout);
    int[] values =
        Arrays.stream(layout.valueColumns())
            .filter(
                column ->
                    !labels.contains(column)
                        && Arrays.binarySearch(unitColumns, column) < 0
                        && dialect.holdsValues(layout.heading(column)))
            .toArray();
    char mark =
        habits.decimalMark(
            Arrays.stream(values)
                .filter(column -> !layout.heading(column).name().isEmpty())
                .toArray());
    Set<String> missing =
        file.hints().find(FileKeys.MISSING).orElse(List.of()).stream()
            .map(word -> word.toLowerCase(Locale.ROOT))
            .collect(Collectors.toSet());
    cells =
        Arrays.stream(values)
            .mapToObj(column -> new Cells(column, layout.heading(column), mark, missing))
            .toArray(Cells[]::new);
  }

  /** Reads a sheet in the dialect that its layout calls for. */
  public static List<RawSeries> read(
      SeriesFile file, Sheet sheet, Function<Layout, Dialect> dialects) {
    try {
      Sheet turned = HoursAcross.turned(file, sheet);
      Layout first = layout(file, turned);
      Optional<Sheet> filled = DatesOnce.filled(file, turned, first);
      Sheet table = filled.orElse(turned);
      Layout layout = filled.isPresent() ? layout(file, table) : first;
      TableReader reader =
          through(table, () -> new TableReader(file, table, layout, dialects.apply(layout), false));
      if (reader.series.values().stream().anyMatch(own -> own.readings().repeats())) {
        reader =
            through(
                table, () -> new TableReader(file, table, layout, dialects.apply(layout), true));
      }
      return reader.columns();
    } catch (CsvParseException e) {
      throw unparsed(file, e);
    }
  }

  private static Layout layout(SeriesFile file, Sheet sheet) {
    try (Stream<Row> rows = sheet.rows()) {
      return Layout.find(rows).orElseThrow(() -> noTable(file, sheet)).withTime(file.hints());
    }
  }

  /** A reader that has been through every row. */
  private static TableReader through(Sheet sheet, Supplier<TableReader> fresh) {
    TableReader reader = fresh.get();
    if (sheet instanceof DelimitedText text && reader.isSimple()) {
      reader.likelyRows = text.likelyLines();
      if (text.readPlain(reader.layout.header().line(), reader::addPlain)) {
        return reader;
      }
      reader = fresh.get();
    }
    try (Stream<Row> rows = sheet.rows()) {
      rows.filter(reader.layout::holds).forEach(reader::add);
    }
    return reader;
  }

  /** The first rows of a sheet. */
  public static List<Row> head(SeriesFile file, Sheet sheet, int count) {
    try (Stream<Row> rows = sheet.rows()) {
      return rows.limit(count).toList();
    } catch (CsvParseException e) {
      throw unparsed(file, e);
    }
  }

  /** The message for text that is not rows of cells. */
  private static BadInputException unparsed(SeriesFile file, CsvParseException fault) {
    Throwable cause = Objects.requireNonNullElse(fault.getCause(), fault);
    return cause instanceof BadInputException known
        ? known
        : Source.of(file.path())
            .error(cause.getMessage() + ". Expected rows of cells, with every quote closed.");
  }

  private static BadInputException noTable(SeriesFile file, Sheet sheet) {
    String accepted =
        " Expected a row of headings over rows that each have a time, as in 2024-01-31T13:00Z or 31-Jan-2024 13:00.";
    try (Stream<Row> rows = sheet.rows()) {
      return rows.filter(row -> row.hasNumber() && !row.isBlank())
          .findFirst()
          .map(
              row ->
                  Source.of(file.path(), row.line())
                      .error(
                          (TimeColumns.isStamp(row.cell(0))
                                  ? "found no headings over this row."
                                  : "found no time in this row, which starts "
                                      + Words.quote(row.cell(0))
                                      + ".")
                              + accepted))
          .orElseGet(() -> Source.of(file.path()).error("found no rows of values." + accepted));
    }
  }

  /** Whether each row is one stamp and its values, with no more to it. */
  private boolean isSimple() {
    return labels.isEmpty() && unitColumns.length == 0 && clock.column() >= 0 && !dialect.screens();
  }

  /** Adds a line of a stamp and plain numbers at once, and any other as a row. */
  private void addPlain(int line, char[] text, int[] bounds, int count) {
    Readings readings = only;
    int time = clock.column();
    StampParser.Stamp stamp =
        readings == null || count != layout.width() || ended != null || text[bounds[0] + 1] == '#'
            ? null
            : clock.stamp(text, bounds[time] + 1, bounds[time + 1]);
    if (readings == null || stamp == null) {
      addOther(PlainLines.row(line, text, bounds, count));
      return;
    }
    readings.add(stamp, line);
    for (int i = 0; i < cells.length; i++) {
      readings.set(i, cells[i].read(line, text, bounds, count));
    }
  }

  private void addOther(Row row) {
    if (layout.holds(row)) {
      add(row);
    }
    only = series.isEmpty() ? null : series(row).readings();
  }

  private void add(Row row) {
    Limits.check(file.path(), ++rowsRead, Limits.ROWS, "rows");
    StampParser.Stamp stamp = clock.stamp(row);
    if (stamp == null) {
      passOver(row);
      return;
    }
    if (ended != null) {
      throw ended.get();
    }
    row.requireWithin(layout.width(), file.path());
    Limits.check(file.path(), rowsRead * cells.length, Limits.VALUES, "values");
    TableSeries own = series(row);
    Readings readings = own.readings();
    readings.add(stamp, row.line());
    if (layout.time().isBounded()) {
      readings.end(stamp, clock.end(row, stamp));
    }
    for (int column : unitColumns) {
      own.takeUnit(row, column);
    }
    for (int i = 0; i < cells.length; i++) {
      readings.set(i, dialect.screen(row, cells[i].read(row)));
    }
  }

  private TableSeries series(Row row) {
    String key =
        labels.isEmpty()
            ? ""
            : Words.composed(labels.stream().map(row::cell).collect(Collectors.joining("\n")))
                .toLowerCase(Locale.ROOT);
    TableSeries own = series.get(key);
    if (own == null) {
      Limits.check(file.path(), (series.size() + 1L) * cells.length, Limits.SERIES, "series");
      own = new TableSeries(file, layout, labels, row, clock.readings(cells.length), titles.unit());
      own.readings().expect(likelyRows);
      series.put(key, own);
    }
    return own;
  }

  /** A row of words is a remark. One with numbers is a total at the foot, and a fault elsewhere. */
  private void passOver(Row row) {
    if (row.hasNumber()) {
      String time = layout.time().text(row);
      if (!time.isEmpty() && Character.isDigit(time.charAt(0)) && !Numbers.isNumber(time)) {
        throw notATime(row);
      }
      ended = ended == null ? () -> notATime(row) : ended;
      passedOver.add(Integer.toString(row.line()));
    } else if (ended == null && layout.isHeadedAnew(row)) {
      ended =
          () ->
              Source.of(file.path(), row.line())
                  .error(
                      "a second table starts here, with other headings than on line "
                          + layout.header().line()
                          + ". Expected one table in a file.");
    }
  }

  private BadInputException notATime(Row row) {
    return Source.of(file.path(), row.line())
        .error(
            Words.quote(layout.time().text(row))
                + " is not a time. Expected one that exists, written as on line "
                + layout.firstLine()
                + ".");
  }

  private List<RawSeries> columns() {
    if (series.isEmpty() && ended != null) {
      throw ended.get();
    }
    new Omissions(file, layout, labels).tell(List.of(cells), titles, passedOver, dialect);
    dialect.tell(file);
    List<RawSeries> columns = new ArrayList<>();
    for (TableSeries own : series.values()) {
      for (int i = 0; i < cells.length; i++) {
        if (!cells[i].isText() && !cells[i].heading().name().isEmpty()) {
          cells[i].check(file.path());
          columns.add(own.column(i, cells[i], dialect, clock, series.size() == 1));
        }
      }
    }
    return columns;
  }
}
