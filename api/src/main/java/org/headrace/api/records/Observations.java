package org.headrace.api.records;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.headrace.api.river.Plant;

/**
 * A plant's records as aligned rows, one for each recorded interval. NaN is a blank, a sentinel, a
 * spike or a column that is not recorded; {@link #complete} leaves such rows out. Immutable.
 */
public final class Observations {
  /** The columns. Levels are in m, flows in m3/s, and power in MW. */
  public enum Column {
    OUTFLOW,
    TURBINE,
    POWER,
    /** The forebay at the end of the interval. */
    FOREBAY,
    /** The tailwater at the end of the interval. */
    TAILWATER,
    /** The forebay of the pool below at the end of the interval. */
    DOWNSTREAM,
    /** The tailwater at the start of the interval. */
    EARLIER_TAILWATER,
    /** The forebay of the pool below at the start of the interval. */
    EARLIER_DOWNSTREAM
  }

  private final Plant plant;
  private final long[] ends;
  private final Map<Column, double[]> columns;

  private Observations(Plant plant, long[] ends, Map<Column, double[]> columns) {
    this.plant = plant;
    this.ends = ends;
    this.columns = columns;
  }

  /** Rows that end at these seconds since 1970 UTC, with no columns yet. */
  public static Observations of(Plant plant, long[] ends) {
    return new Observations(plant, ends.clone(), Map.of());
  }

  /** These rows with a column added or replaced. */
  public Observations with(Column column, double[] values) {
    if (values.length != ends.length) {
      throw new IllegalArgumentException(column + " needs " + ends.length + " values");
    }
    Map<Column, double[]> more = new EnumMap<>(Column.class);
    more.putAll(columns);
    more.put(column, values.clone());
    return new Observations(plant, ends, more);
  }

  public Plant plant() {
    return plant;
  }

  public int size() {
    return ends.length;
  }

  /** The end of a row's interval, in seconds since 1970 UTC. */
  public long epochSecond(int row) {
    return ends[row];
  }

  public double get(Column column, int row) {
    double[] values = columns.get(column);
    return values == null ? Double.NaN : values[row];
  }

  /** Forebay less tailwater, in m. */
  public double head(int row) {
    return get(Column.FOREBAY, row) - get(Column.TAILWATER, row);
  }

  /** The rows that have a value in each of these columns. */
  public Observations complete(Column... needed) {
    return where(row -> Arrays.stream(needed).noneMatch(column -> Double.isNaN(get(column, row))));
  }

  /** The rows that pass a test. */
  public Observations where(java.util.function.IntPredicate keep) {
    int[] rows = IntStream.range(0, size()).filter(keep).toArray();
    Map<Column, double[]> kept = new EnumMap<>(Column.class);
    columns.forEach(
        (column, values) ->
            kept.put(column, Arrays.stream(rows).mapToDouble(row -> values[row]).toArray()));
    return new Observations(plant, Arrays.stream(rows).mapToLong(row -> ends[row]).toArray(), kept);
  }
}
