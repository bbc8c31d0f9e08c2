package org.headrace.io.series;

import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.headrace.api.Dimension;
import org.headrace.api.series.Series;
import org.headrace.api.series.TimeGrid;
import org.headrace.io.text.Words;
import org.jspecify.annotations.Nullable;

/**
 * A column in UTC and SI units. Row i runs from stamp i to stamp i + 1: its value is the mean over
 * that time or, for a level, the reading at its start. It is not changed once it is screened.
 */
public class Rows {
  /** A stretch with no values. */
  public record Gap(long from, long to) {
    public long length() {
      return to - from;
    }
  }

  private final boolean level;
  private final long[] stamps;
  private final double[] values;
  private final long step;
  private final ZoneId zone;
  private final boolean stampedAtEnd;
  private final Map<Integer, Fault> faults = new HashMap<>();
  private @Nullable BitSet known;

  public Rows(
      boolean level, long[] stamps, double[] values, long step, ZoneId zone, boolean stampedAtEnd) {
    this.level = level;
    this.stamps = stamps;
    this.values = values;
    this.step = step;
    this.zone = zone;
    this.stampedAtEnd = stampedAtEnd;
  }

  /** Takes over the values of other rows. */
  protected Rows(Rows other) {
    this(other.level, other.stamps, other.values, other.step, other.zone, other.stampedAtEnd);
    faults.putAll(other.faults);
  }

  public boolean isLevel() {
    return level;
  }

  public int size() {
    return values.length;
  }

  /** Stamp i, for i from 0 to {@link #size}. */
  public long stamp(int i) {
    return stamps[i];
  }

  /** NaN where the value is missing, and outside the rows. */
  public double value(int row) {
    return row >= 0 && row < values.length ? values[row] : Double.NaN;
  }

  /** The first row from this one on whose value is at most a limit; else {@link #size}. */
  public int nextAtMost(int from, double limit) {
    for (int row = from; row < values.length; row++) {
      if (values[row] <= limit) {
        return row;
      }
    }
    return values.length;
  }

  /** The same for a value that is further than {@code least} from that of the row before. */
  public int nextJump(int from, double least) {
    for (int row = from; row < values.length; row++) {
      double change = values[row] - values[row - 1];
      if (change > least || change < -least) {
        return row;
      }
    }
    return values.length;
  }

  /** The usual length of a row, in seconds. */
  public long step() {
    return step;
  }

  /** The zone in which messages give its times. */
  public ZoneId zone() {
    return zone;
  }

  /** A row's stamp as its file has it, so that the user can find it. */
  public String writtenTime(int row) {
    return Words.time(stamps[stampedAtEnd ? row + 1 : row], zone);
  }

  public boolean isStampedAtEnd() {
    return stampedAtEnd;
  }

  /** The row that holds this second: -1 before the first, and {@link #size} after the last. */
  public int rowAt(long second) {
    long guess = (second - stamps[0]) / step;
    if (guess >= 0
        && guess < size()
        && stamps[(int) guess] <= second
        && second < stamps[(int) guess + 1]) {
      return (int) guess;
    }
    int found = Arrays.binarySearch(stamps, second);
    return found >= 0 ? found : -found - 2;
  }

  public void leaveOut(int row, Fault fault) {
    values[row] = Double.NaN;
    faults.put(row, fault);
  }

  /** Why a row has no value; null if it has one. */
  public @Nullable Fault fault(int row) {
    return Double.isNaN(value(row)) ? faults.getOrDefault(row, Fault.BLANK) : null;
  }

  /** Whether any value was left out for this reason. */
  public boolean has(Fault fault) {
    return faults.containsValue(fault);
  }

  /** Adds up the values that are missing between two times. */
  public void countFaults(long from, long to, Map<Fault, Long> counts) {
    for (int row = Math.max(0, rowAt(from)); row < size() && stamps[row] < to; row++) {
      Fault fault = fault(row);
      if (fault != null) {
        long seconds = Math.min(to, stamps[row + 1]) - Math.max(from, stamps[row]);
        counts.merge(
            fault, fault == Fault.BLANK ? Math.max(1, (seconds + step / 2) / step) : 1, Long::sum);
      }
    }
  }

  /** The mean of a flow or a power between two times; NaN if any of it is missing. */
  public double mean(long from, long to) {
    return from < stamps[0] || to > stamps[size()]
        ? Double.NaN
        : mean(this::value, (double) from, (double) to);
  }

  /** A level, straight between readings; NaN if one that it needs is missing. */
  public double level(long second) {
    return second < stamps[0] || second > stamps[size() - 1]
        ? Double.NaN
        : level(this::value, second);
  }

  /** As {@link #mean}, across every gap. The first and the last value go on for ever. */
  public double bridgedMean(double from, double to) {
    return mean(this::bridged, from, to);
  }

  public double bridgedLevel(long second) {
    return level(this::bridged, Math.max(stamps[0], Math.min(stamps[size() - 1], second)));
  }

  /** A level at each stamp of a grid, or else a mean for each step, across every gap. */
  public double[] bridgedOn(TimeGrid grid) {
    double[] onGrid = new double[grid.steps() + (level ? 1 : 0)];
    Arrays.setAll(
        onGrid,
        k ->
            level
                ? bridgedLevel(grid.epochSecond(k))
                : bridgedMean((double) grid.epochSecond(k), (double) grid.epochSecond(k + 1)));
    return onGrid;
  }

  /** The last second that the rows cover. */
  public long end() {
    return stamps[level ? size() - 1 : size()];
  }

  /** The gaps that values between two times depend on, with any before or after the rows. */
  public List<Gap> gaps(long from, long to) {
    List<Gap> gaps = new ArrayList<>();

    int last = Math.min(size(), rowAt(to - 1) + (level ? 1 : 0));
    for (int row = rowAt(from); row <= last; row++) {
      if (Double.isNaN(value(row))) {
        int first = row;
        while (first > 0 && Double.isNaN(value(first - 1))) {
          first--;
        }
        while (row < size() && Double.isNaN(value(row))) {
          row++;
        }
        long start = first <= 0 ? from : stamps[row == size() && level ? first - 1 : first];
        gaps.add(new Gap(start, row == size() ? to : stamps[row]));
      }
    }
    return gaps;
  }

  /** The rows as a series. That of a flow or a power is closed by a row of NaN. */
  public Series series(String name, Dimension dimension) {
    if (level) {
      return Series.of(name, dimension, Arrays.copyOf(stamps, size()), values);
    }
    double[] closed = Arrays.copyOf(values, size() + 1);
    closed[size()] = Double.NaN;
    return Series.of(name, dimension, stamps, closed);
  }

  private double mean(IntToDoubleFunction rows, double from, double to) {
    int row = Math.max(0, Math.min(size() - 1, rowAt((long) Math.floor(from))));
    double sum = 0;
    double reached = from;
    for (; row < size() - 1 && (double) stamps[row + 1] < to; row++) {
      sum += rows.applyAsDouble(row) * ((double) stamps[row + 1] - reached);
      reached = (double) stamps[row + 1];
    }
    return reached == from
        ? rows.applyAsDouble(row)
        : (sum + rows.applyAsDouble(row) * (to - reached)) / (to - from);
  }

  private double level(IntToDoubleFunction rows, long second) {
    int row = rowAt(second);
    if (second == stamps[row]) {
      return rows.applyAsDouble(row);
    }
    double share = (double) (second - stamps[row]) / (double) (stamps[row + 1] - stamps[row]);
    return rows.applyAsDouble(row)
        + share * (rows.applyAsDouble(row + 1) - rows.applyAsDouble(row));
  }

  /** A row's value, on a straight line across a gap, and the nearest value at either end. */
  double bridged(int row) {
    if (!Double.isNaN(values[row])) {
      return values[row];
    }
    BitSet rows = known();
    int after = rows.nextSetBit(row);
    return between(rows.previousSetBit(row), row, after < 0 ? size() : after);
  }

  private synchronized BitSet known() {
    if (known == null) {
      known = new BitSet(size());
      IntStream.range(0, size()).filter(row -> !Double.isNaN(values[row])).forEach(known::set);
    }
    return known;
  }

  private double between(int before, int row, int after) {
    if (before < 0 || after == size()) {
      return value(before < 0 ? after : before);
    }
    double share = (centre(row) - centre(before)) / (centre(after) - centre(before));
    return values[before] + share * (values[after] - values[before]);
  }

  private double centre(int row) {
    return level ? (double) stamps[row] : (double) (stamps[row] + stamps[row + 1]) / 2;
  }
}
