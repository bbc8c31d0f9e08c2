package org.headrace.api.series;

import java.time.Instant;
import java.util.Arrays;
import org.headrace.api.Dimension;

/**
 * A named column of values at rising stamps, in the unit of its dimension. NaN is a missing value.
 */
public final class Series {
  private final String name;
  private final Dimension dimension;
  private final long[] stamps;
  private final double[] values;

  private Series(String name, Dimension dimension, long[] stamps, double[] values) {
    if (stamps.length != values.length) {
      throw new IllegalArgumentException(
          name + " has " + values.length + " values for " + stamps.length + " stamps.");
    }
    this.name = name;
    this.dimension = dimension;
    this.stamps = stamps;
    this.values = values;
  }

  /**
   * Takes the arrays without copying, so that columns can share stamps. Do not change them after.
   */
  public static Series of(String name, Dimension dimension, long[] epochSeconds, double[] values) {
    return new Series(name, dimension, epochSeconds, values);
  }

  /** One value for each stamp of a grid, or one for each step; the last stamp is then missing. */
  public static Series of(String name, Dimension dimension, TimeGrid grid, double[] values) {
    long[] stamps = new long[grid.steps() + 1];
    Arrays.setAll(stamps, grid::epochSecond);
    double[] padded = Arrays.copyOf(values, Math.max(values.length, stamps.length));
    Arrays.fill(padded, values.length, padded.length, Double.NaN);
    return new Series(name, dimension, stamps, padded);
  }

  public String name() {
    return name;
  }

  public Dimension dimension() {
    return dimension;
  }

  public int size() {
    return values.length;
  }

  /** Stamp i, in seconds since 1970 UTC. */
  public long epochSecond(int i) {
    return stamps[i];
  }

  public Instant time(int i) {
    return Instant.ofEpochSecond(stamps[i]);
  }

  public double value(int i) {
    return values[i];
  }

  /** The last row at or before this second, or -1 if there is none. */
  public int rowAt(long epochSecond) {
    int found = Arrays.binarySearch(stamps, epochSecond);
    return found >= 0 ? found : -found - 2;
  }
}
