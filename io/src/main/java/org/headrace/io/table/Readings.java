package org.headrace.io.table;

import java.nio.file.Path;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.stream.IntStream;
import org.headrace.api.Source;
import org.headrace.api.series.RawSeries;
import org.headrace.io.text.Limits;
import org.headrace.io.text.StampParser;
import org.headrace.io.text.WallClock;
import org.jspecify.annotations.Nullable;

/** Rows of values under shared stamps, which grow as a file is read. */
public final class Readings {
  private static final int FIRST_CAPACITY = 16;

  /** By how much an end that is part of its interval falls short: a second, a minute or a day. */
  private static final long[] SHORTFALLS = {0, 1, 60, 86_400};

  private final Path file;
  private final double[][] columns;
  private final Optional<ZoneId> stated;
  private final Optional<ZoneId> given;
  private final BitSet local = new BitSet();
  private long[] seconds = {};
  private long[] ends = {};
  private int[] lines = {};
  private int size;
  private long expected;
  private @Nullable ZoneId writtenIn;
  private boolean finished;

  public Readings(Path file, int width) {
    this(file, width, Optional.empty(), Optional.empty());
  }

  /** With the zone that the file states for stamps with no offset, and that which the user gave. */
  Readings(Path file, int width, Optional<ZoneId> stated, Optional<ZoneId> given) {
    Limits.check(file, width, Limits.COLUMNS, "columns");
    this.file = file;
    this.stated = stated;
    this.given = given;
    columns = new double[width][0];
  }

  /** Starts a row, for {@link #set} to fill. */
  public void add(StampParser.Stamp stamp, int line) {
    if (size == seconds.length) {
      grow();
    }
    if (stamp.offset() == null || writtenIn == null) {
      noteOffset(stamp, line);
    }
    seconds[size] = stamp.seconds();
    lines[size++] = line;
  }

  /** Spares the copying as the rows grow, if about so many are to come. */
  void expect(long rows) {
    expected = rows;
  }

  private void grow() {
    Limits.check(file, size + 1L, Limits.ROWS, "rows");
    Limits.check(file, (size + 1L) * columns.length, Limits.VALUES, "values");
    long most = Math.min(Limits.ROWS, Limits.VALUES / Math.max(1, columns.length));
    resize((int) Math.min(most, Math.max(FIRST_CAPACITY, size < expected ? expected : 2L * size)));
  }

  private void noteOffset(StampParser.Stamp stamp, int line) {
    if (stamp.offset() == null) {
      local.set(size);
    } else {
      writtenIn = stated.orElse(stamp.offset());
    }
    if (local.get(size) != local.get(0) && stated.isEmpty() && given.isEmpty()) {
      throw Source.of(file, line)
          .error(
              "this stamp has %s offset, unlike that on line %d. Expected an offset on all stamps or on none."
                  .formatted(local.get(0) ? "an" : "no", lines[0]));
    }
  }

  /** Ends the interval of the row just added at {@code start}. */
  void end(StampParser.Stamp start, StampParser.Stamp end) {
    if (ends.length < seconds.length) {
      ends = Arrays.copyOf(ends, seconds.length);
    }
    ends[size - 1] =
        start.offset() == null || end.offset() == null
            ? start.seconds() + end.local() - start.local()
            : end.seconds();
  }

  public void set(int column, double value) {
    columns[column][size - 1] = value;
  }

  /** Whether so many rows repeat a stamp that they must be of several series. */
  boolean repeats() {
    int rising = 1;
    while (rising < size && seconds[rising] > seconds[rising - 1]) {
      rising++;
    }
    return rising < size && 3L * Arrays.stream(seconds, 0, size).distinct().count() <= 2L * size;
  }

  /** A column, once every row is read. */
  public RawSeries.Builder column(int column, String name, int headingLine) {
    if (!finished) {
      finish();
    }
    RawSeries.Builder series =
        RawSeries.builder(name, seconds, columns[column]).lines(headingLine, lines);
    if (ends.length > 0) {
      series.ends(ends);
    }
    return writtenIn != null
        ? series.writtenIn(writtenIn)
        : stated.map(series::localClock).orElseGet(series::localClock);
  }

  private void finish() {
    finished = true;
    resize(size);
    if (ends.length > 0) {
      ends = Arrays.copyOf(ends, size);
      closeEnds();
    }
    if (writtenIn != null && !local.isEmpty()) {
      placeLocalRows(stated.or(() -> given).orElseThrow());
    }
  }

  /** An end such as 00:59, or the last day of a month, belongs to its interval. */
  private void closeEnds() {
    long[] starts = Arrays.stream(seconds).sorted().toArray();
    long shortfall =
        Arrays.stream(SHORTFALLS)
            .filter(
                by ->
                    IntStream.range(0, size)
                        .anyMatch(
                            row ->
                                ends[row] + by != seconds[row]
                                    && Arrays.binarySearch(starts, ends[row] + by) >= 0))
            .findFirst()
            .orElse(0);
    Arrays.setAll(ends, row -> ends[row] + shortfall);
  }

  /** Some files give an offset only to the hours about a change of the clocks. */
  private void placeLocalRows(ZoneId zone) {
    int[] rows = local.stream().toArray();
    long[] utc =
        WallClock.toUtc(
            Arrays.stream(rows).mapToLong(row -> seconds[row]).toArray(),
            zone.getRules(),
            new BitSet());
    for (int i = 0; i < rows.length; i++) {
      seconds[rows[i]] = utc[i];
      if (ends.length > 0) {
        ends[rows[i]] = WallClock.end(utc[i], ends[rows[i]], zone.getRules());
      }
    }
    writtenIn = zone;
  }

  private void resize(int capacity) {
    seconds = Arrays.copyOf(seconds, capacity);
    lines = Arrays.copyOf(lines, capacity);
    Arrays.setAll(columns, column -> Arrays.copyOf(columns[column], capacity));
  }
}
