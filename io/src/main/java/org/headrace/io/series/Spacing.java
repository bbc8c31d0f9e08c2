package org.headrace.io.series;

import java.time.Duration;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.IntToLongFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** Tells absent rows from a longer step, and turns stamps into the bounds of intervals. */
final class Spacing {
  /** Stamps further apart than this many steps have a gap between them. */
  private static final double GAP = 1.5;

  /** How many intervals on each side show the local step. */
  private static final int NEARBY = 5;

  /** The share of a sparse column's values that must keep its longer step. */
  private static final double REGULAR = 0.8;

  private static final int SAMPLE = 2000;
  private static final int MOST_PARTS = 1000;

  /** What a lone row is taken to cover, in seconds. */
  static final long LONE_STEP = 3600;

  private Spacing() {}

  /** The median time between rows. */
  static long step(long[] stamps) {
    return stamps.length < 2 ? LONE_STEP : median(stamps, 0, stamps.length - 1);
  }

  /** Drops the blanks of a column that keeps a longer step than its file: daily among hourly. */
  static Timed withoutPadding(Timed rows, Optional<Duration> stated) {
    int count = rows.values().length - rows.blanks().cardinality();
    if (count < (stated.isPresent() ? 1 : 4) || count > rows.values().length / 2 + 1) {
      return rows;
    }
    int[] kept =
        IntStream.range(0, rows.values().length)
            .filter(row -> !Double.isNaN(rows.values()[row]))
            .toArray();
    long[] stamps = Arrays.stream(kept).mapToLong(row -> rows.stamps()[row]).toArray();
    long step = stated.map(Duration::toSeconds).orElseGet(() -> step(stamps));
    long regular =
        IntStream.range(1, count).filter(i -> isNear(stamps[i] - stamps[i - 1], step)).count();
    return (double) step > GAP * (double) step(rows.stamps())
            && (double) regular >= REGULAR * (count - 1)
        ? new Timed(stamps, Arrays.stream(kept).mapToDouble(row -> rows.values()[row]).toArray())
        : rows;
  }

  /**
   * The intervals of some stamps, which the columns of a file share. There is one more bound than
   * intervals, and an interval for each run of absent rows.
   *
   * @param gaps the rows after which some are absent
   */
  record Intervals(long[] bounds, int[] gaps) {
    /** Values at the stamps, in these intervals. */
    Timed of(double[] atStamps) {
      if (gaps.length == 0) {
        return new Timed(bounds, atStamps);
      }
      double[] values = new double[bounds.length - 1];
      for (int i = 0, from = 0; i <= gaps.length; i++) {
        int to = i < gaps.length ? gaps[i] + 1 : atStamps.length;
        System.arraycopy(atStamps, from, values, from + i, to - from);
        if (i < gaps.length) {
          values[to + i] = Double.NaN;
        }
        from = to;
      }
      return new Timed(bounds, values);
    }
  }

  /** If {@code ending}, each value belongs to the interval before its stamp. */
  static Intervals intervals(long[] stamps, boolean ending, Optional<Duration> stated) {
    int last = stamps.length - 1;
    long usual = stated.map(Duration::toSeconds).orElseGet(() -> step(stamps));
    IntToLongFunction stepAt =
        row -> stated.isPresent() || last == 0 ? usual : localStep(stamps, row, usual);
    int[] gaps =
        unusual(stamps, usual).stream()
            .filter(
                row ->
                    (double) (stamps[row + 1] - stamps[row])
                        > GAP * (double) stepAt.applyAsLong(row))
            .toArray();
    long[] bounds = new long[stamps.length + gaps.length + 1];
    int offset = ending ? 1 : 0;
    bounds[ending ? 0 : bounds.length - 1] =
        ending ? stamps[0] - stepAt.applyAsLong(0) : stamps[last] + stepAt.applyAsLong(last - 1);
    for (int i = 0, from = 0; i <= gaps.length; i++) {
      int to = i < gaps.length ? gaps[i] + 1 : stamps.length;
      System.arraycopy(stamps, from, bounds, from + i + offset, to - from);
      if (i < gaps.length) {
        long step = stepAt.applyAsLong(gaps[i]);
        bounds[to + i + offset] = ending ? stamps[to] - step : stamps[to - 1] + step;
      }
      from = to;
    }
    return new Intervals(bounds, gaps);
  }

  /** The rows that are not a usual step from the next. */
  private static BitSet unusual(long[] stamps, long usual) {
    BitSet rows = new BitSet();
    for (int row = 0; row + 1 < stamps.length; row++) {
      if (stamps[row + 1] - stamps[row] != usual) {
        rows.set(row);
      }
    }
    return rows;
  }

  /** As {@link #intervals}, for rows that each say where they end. */
  static Timed between(Timed rows, long[] ends) {
    long[] stamps = rows.stamps();
    long[] bounds = new long[2 * stamps.length];
    double[] values = new double[bounds.length];
    int at = 0;
    for (int row = 0; row < stamps.length; row++) {
      bounds[at] = stamps[row];
      values[at++] = rows.values()[row];
      if (row == stamps.length - 1 || ends[row] < stamps[row + 1]) {
        bounds[at] = Math.max(ends[row], stamps[row] + 1);
        values[at++] = Double.NaN;
      }
    }
    return new Timed(Arrays.copyOf(bounds, at), Arrays.copyOf(values, at - 1));
  }

  /**
   * As {@link #intervals}, with no gaps. The open interval at one end is as long as its neighbour.
   */
  static Timed unbroken(Timed rows, boolean ending) {
    int size = rows.stamps().length;
    long[] bounds = new long[size + 1];
    System.arraycopy(rows.stamps(), 0, bounds, ending ? 1 : 0, size);
    bounds[ending ? 0 : size] =
        ending ? 2 * bounds[1] - bounds[2] : 2 * bounds[size - 1] - bounds[size - 2];
    return new Timed(bounds, rows.values());
  }

  /** Cuts each gap of up to {@code longest} into steps, so that it is bridged as blank rows are. */
  static Timed withShortGapsCut(Timed intervals, long step, long longest) {
    long[] stamps = intervals.stamps();
    double[] values = intervals.values();
    IntPredicate cut =
        row ->
            Double.isNaN(values[row])
                && stamps[row + 1] - stamps[row] >= 2 * step
                && stamps[row + 1] - stamps[row] <= longest;
    if (intervals.blanks().stream().noneMatch(cut)) {
      return intervals;
    }
    LongStream.Builder bounds = LongStream.builder();
    DoubleStream.Builder all = DoubleStream.builder();
    for (int row = 0; row < values.length; row++) {
      long parts = cut.test(row) ? Math.min(MOST_PARTS, (stamps[row + 1] - stamps[row]) / step) : 1;
      for (long part = 0; part < parts; part++) {
        bounds.add(stamps[row] + (stamps[row + 1] - stamps[row]) * part / parts);
        all.add(values[row]);
      }
    }
    return new Timed(bounds.add(stamps[values.length]).build().toArray(), all.build().toArray());
  }

  /** Whether the rows keep no step at all, as in a list of the times at which a value changes. */
  static boolean isUneven(long[] stamps) {
    long step = step(stamps);
    long keeping =
        IntStream.range(1, stamps.length)
            .filter(
                row ->
                    isNear(stamps[row] - stamps[row - 1], step)
                        || (row > 1
                            && isNear(
                                stamps[row] - stamps[row - 1], stamps[row - 1] - stamps[row - 2])))
            .count();
    return 2 * keeping < stamps.length - 1;
  }

  private static boolean isNear(long length, long step) {
    return Math.abs(length - step) <= step / 8;
  }

  /** The longer of the steps on the two sides of an interval, so a change of step is no gap. */
  private static long localStep(long[] stamps, int interval, long usual) {
    int last = stamps.length - 1;
    long before = interval < 3 ? 0 : median(stamps, Math.max(0, interval - NEARBY), interval);
    long after =
        last - interval <= 3
            ? 0
            : median(stamps, interval + 1, Math.min(last, interval + 1 + NEARBY));
    return before == 0 && after == 0 ? usual : Math.max(before, after);
  }

  private static long median(long[] stamps, int first, int last) {
    int stride = 1 + (last - first) / SAMPLE;
    long[] lengths = new long[(last - first + stride - 1) / stride];
    Arrays.setAll(lengths, i -> stamps[first + i * stride + 1] - stamps[first + i * stride]);
    Arrays.sort(lengths);
    return lengths[(lengths.length - 1) / 2];
  }
}
