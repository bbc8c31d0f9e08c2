package org.headrace.io.table;

import java.nio.file.Path;
import java.time.ZoneOffset;
import java.util.Arrays;
import org.headrace.api.Source;
import org.headrace.api.series.RawSeries;
import org.headrace.io.text.Limits;
import org.headrace.io.text.StampParser;
import org.jspecify.annotations.Nullable;

/** Rows of values under shared stamps, which grow as a file is read. */
public final class Readings {
  private static final int FIRST_CAPACITY = 16;

  private final Path file;
  private final double[][] columns;
  private long[] seconds = {};
  private int[] lines = {};
  private int size;
  private @Nullable ZoneOffset offset;

  public Readings(Path file, int width) {
    Limits.check(file, width, Limits.COLUMNS, "columns");
    this.file = file;
    columns = new double[width][0];
  }

  /** Starts a row, for {@link #set} to fill. */
  public void add(StampParser.Stamp stamp, int line) {
    Limits.check(file, size + 1L, Limits.ROWS, "rows");
    Limits.check(file, (size + 1L) * columns.length, Limits.VALUES, "values");
    if (size == 0) {
      offset = stamp.offset();
    } else if ((offset == null) != (stamp.offset() == null)) {
      throw Source.of(file, line)
          .error(
              "this stamp has %s offset, unlike that on line %d. Expected an offset on all stamps or on none."
                  .formatted(offset == null ? "an" : "no", lines[0]));
    }
    if (size == seconds.length) {
      resize(Math.max(FIRST_CAPACITY, size + size / 2));
    }
    seconds[size] = stamp.seconds();
    lines[size++] = line;
  }

  public void set(int column, double value) {
    columns[column][size - 1] = value;
  }

  /** A column, once every row is read. */
  public RawSeries.Builder column(int column, String name, int headingLine) {
    if (size != seconds.length) {
      resize(size);
    }
    RawSeries.Builder series =
        RawSeries.builder(name, seconds, columns[column]).lines(headingLine, lines);
    return offset == null ? series.localClock() : series.writtenIn(offset);
  }

  private void resize(int capacity) {
    seconds = Arrays.copyOf(seconds, capacity);
    lines = Arrays.copyOf(lines, capacity);
    Arrays.setAll(columns, column -> Arrays.copyOf(columns[column], capacity));
  }
}
