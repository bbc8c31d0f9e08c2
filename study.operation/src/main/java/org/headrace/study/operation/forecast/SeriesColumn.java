package org.headrace.study.operation.forecast;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.headrace.api.Dimension;
import org.headrace.api.Source;
import org.headrace.api.Unit;
import org.headrace.api.option.Option;
import org.headrace.api.option.Settings;
import org.headrace.api.option.Type;
import org.headrace.api.series.Period;
import org.headrace.api.series.Series;
import org.headrace.api.series.TimeGrid;
import org.headrace.api.study.StudyContext;

/** One column of a series file, taken as means over the intervals between its stamps. */
final class SeriesColumn {
  static final Option<Path> FILE =
      Option.of("file", Type.path(), "A series file in any installed format.");
  private static final Option<String> COLUMN =
      Option.of("column", Type.text(), "The column, if the file has several.");
  private static final Option<String> STAMPS =
      Option.of(
              "stamps",
              Type.word("start", "end"),
              "Whether a value's interval starts or ends at its stamp.")
          .orElse("start");
  private static final Option<Double> SHIFT =
      Option.of("shift", Type.quantity(Dimension.TIME), "Time added to every stamp.").orElse("0 s");
  private static final Option<Double> SCALE =
      Option.of("scale", Type.number(), "A factor on every value.").orElse("1");
  static final List<Option<?>> OPTIONS = List.of(FILE, COLUMN, STAMPS, SHIFT, SCALE);

  private final String name;
  private final Source source;
  private final Profile rows;

  SeriesColumn(Series series, Settings given, Dimension dimension) {
    name = "column '" + series.name() + "' of " + given.get(FILE).getFileName();
    source = given.source(FILE);
    if (series.dimension() != dimension || series.size() < 2) {
      throw source.error(
          name
              + " does not fit here. Expected two or more rows in "
              + String.join(", ", Unit.symbols(dimension))
              + ".");
    }
    int size = series.size();
    long shift = Math.round(given.get(SHIFT));
    double scale = given.get(SCALE);
    int offset = given.get(STAMPS).equals("end") ? 1 : 0;
    long[] stamps = new long[size + 1];
    double[] values = new double[size];
    for (int i = 0; i < size; i++) {
      stamps[i + offset] = series.epochSecond(i) + shift;
      values[i] = series.value(i) * scale;
    }
    // The open interval at one end is as long as its neighbour.
    if (offset == 1) {
      stamps[0] = 2 * stamps[1] - stamps[2];
    } else {
      stamps[size] = 2 * stamps[size - 1] - stamps[size - 2];
    }
    rows = new Profile(TimeGrid.of(stamps), values);
  }

  static Function<TimeGrid, Profile> open(
      StudyContext context, Settings given, Dimension dimension) {
    List<Series> columns = context.readSeries(given.get(FILE));
    String wanted =
        columns.size() == 1 && !given.has(COLUMN) ? columns.get(0).name() : given.get(COLUMN);
    Series series =
        find(columns, wanted)
            .orElseThrow(
                () ->
                    given
                        .source(COLUMN)
                        .unknown("column", wanted, columns.stream().map(Series::name).toList()));
    return new SeriesColumn(series, given, dimension)::on;
  }

  static Optional<Series> find(List<Series> columns, String name) {
    return columns.stream().filter(column -> column.name().equalsIgnoreCase(name)).findFirst();
  }

  Profile on(TimeGrid grid) {
    Period covered = rows.grid().period();
    if (covered.from().isAfter(grid.time(0)) || covered.to().isBefore(grid.time(grid.steps()))) {
      throw source.error(
          name
              + " covers "
              + covered
              + ". Expected it to cover "
              + grid.period()
              + "; 'shift' can move it.");
    }
    Profile profile = rows.on(grid);
    for (int k = 0; k < grid.steps(); k++) {
      if (Double.isNaN(profile.values()[k])) {
        throw source.error(
            name
                + " has no value at "
                + grid.time(k)
                + ". Expected one throughout "
                + grid.period()
                + ".");
      }
    }
    return profile;
  }
}
