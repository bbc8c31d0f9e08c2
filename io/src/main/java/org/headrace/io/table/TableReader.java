package org.headrace.io.table;

import de.siegmar.fastcsv.reader.CsvParseException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.headrace.api.BadInputException;
import org.headrace.api.Source;
import org.headrace.api.series.RawSeries;
import org.headrace.api.series.SeriesFile;
import org.headrace.api.series.Stamps;
import org.headrace.io.text.Hints;
import org.headrace.io.text.Limits;
import org.headrace.io.text.Numbers;
import org.headrace.io.text.StampParser;
import org.headrace.io.text.Words;
import org.jspecify.annotations.Nullable;

/** Reads the series in a sheet, passing over titles, empty rows and footers. */
public final class TableReader {
  private final SeriesFile file;
  private final Layout layout;
  private final StampParser stamps;
  private final Cells[] cells;
  private final Map<String, Readings> sites = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
  private final List<String> passedOver = new ArrayList<>();
  private long rowsRead;
  private @Nullable Row undated;

  private TableReader(SeriesFile file, Sheet sheet, Layout layout, Dialect dialect) {
    this.file = file;
    this.layout = layout;
    Limits.check(file.path(), layout.width(), Limits.COLUMNS, "columns");
    Habits habits = new Habits(file, sheet, layout);
    stamps = new StampParser(habits.dateOrder(dialect.dateOrder()));
    char mark = habits.decimalMark();
    Set<String> missing =
        file.hints().find(Hints.MISSING).orElse(List.of()).stream()
            .map(word -> word.toLowerCase(Locale.ROOT))
            .collect(Collectors.toSet());
    cells =
        Arrays.stream(layout.valueColumns())
            .mapToObj(column -> new Cells(column, layout.headings().get(column), mark, missing))
            .toArray(Cells[]::new);
  }

  public static List<RawSeries> read(SeriesFile file, Sheet sheet, Dialect dialect) {
    try (Stream<Row> head = sheet.rows();
        Stream<Row> rows = sheet.rows()) {
      Layout layout = Layout.find(head).orElseThrow(() -> noTable(file, sheet));
      TableReader reader = new TableReader(file, sheet, layout, dialect);
      rows.filter(layout::holds).forEach(reader::add);
      return reader.columns(dialect);
    } catch (CsvParseException e) {
      Throwable cause = Objects.requireNonNullElse(e.getCause(), e);
      throw Source.of(file.path())
          .error(cause.getMessage() + ". Expected rows of cells, with every quote closed.");
    }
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

  private void add(Row row) {
    Limits.check(file.path(), ++rowsRead, Limits.ROWS, "rows");
    StampParser.Stamp stamp = layout.time().stamp(row, stamps);
    if (stamp == null) {
      passOver(row);
      return;
    }
    if (undated != null) {
      throw notATime(undated);
    }
    for (int column = layout.width(); column < row.size(); column++) {
      if (!row.cell(column).isEmpty()) {
        throw Source.of(file.path(), row.line())
            .error(
                "this row has %d cells under %d headings. If its numbers have commas, quote them or part the cells with semicolons."
                    .formatted(row.size(), layout.width()));
      }
    }
    Limits.check(file.path(), rowsRead * cells.length, Limits.VALUES, "values");
    Readings readings = site(row);
    readings.add(stamp, row.line());
    for (int i = 0; i < cells.length; i++) {
      readings.set(i, cells[i].read(row));
    }
  }

  private Readings site(Row row) {
    String site = layout.key() < 0 ? "" : row.cell(layout.key());
    Readings readings = sites.get(site);
    if (readings == null) {
      Limits.check(file.path(), (sites.size() + 1L) * cells.length, Limits.COLUMNS, "columns");
      readings = new Readings(file.path(), cells.length);
      sites.put(site, readings);
    }
    return readings;
  }

  /** A row of words is a remark. One with numbers is a total at the foot, and a fault elsewhere. */
  private void passOver(Row row) {
    if (row.hasNumber()) {
      String time = layout.time().text(row);
      if (!time.isEmpty() && Character.isDigit(time.charAt(0)) && !Numbers.isNumber(time)) {
        throw notATime(row);
      }
      undated = undated == null ? row : undated;
      passedOver.add(Integer.toString(row.line()));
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

  private List<RawSeries> columns(Dialect dialect) {
    if (sites.isEmpty() && undated != null) {
      throw notATime(undated);
    }
    String name = String.valueOf(file.path().getFileName());
    if (!passedOver.isEmpty()) {
      file.notes()
          .add(
              name
                  + ": left out a footer with no time, on line "
                  + Words.list(passedOver, ", ")
                  + ".");
    }
    List<String> text =
        Arrays.stream(cells).filter(Cells::isText).map(each -> each.heading().name()).toList();
    if (!text.isEmpty()) {
      file.notes().add(name + ": left out columns of text: " + Words.list(text, ", ") + ".");
    }
    List<RawSeries> columns = new ArrayList<>();
    sites.forEach(
        (site, readings) -> {
          for (int i = 0; i < cells.length; i++) {
            if (!cells[i].isText()) {
              cells[i].check(file.path());
              columns.add(column(site, readings, i, dialect));
            }
          }
        });
    return columns;
  }

  private RawSeries column(String site, Readings readings, int i, Dialect dialect) {
    Heading heading = dialect.rename(cells[i].heading());
    String name = site.isEmpty() ? heading.name() : site + "." + heading.name();
    RawSeries.Builder column =
        readings.column(i, name, layout.header().line()).unit(heading.unit());
    if (!site.isEmpty() && sites.size() == 1) {
      column.alias(heading.name());
    }
    if (layout.time().isHourEnding()) {
      column.stamps(Stamps.END);
    }
    dialect.describe(site, heading, column);
    return column.build();
  }
}
