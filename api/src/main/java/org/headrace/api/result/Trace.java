package org.headrace.api.result;

import java.util.Arrays;
import org.headrace.api.series.TimeGrid;

/**
 * One set of points on a {@link Chart}. Traces of one name have one colour throughout a report, and
 * {@code history} is always grey. NaN leaves a gap. Arrays are shared, not copied.
 */
public final class Trace {
  /** How the points are drawn. */
  public enum Style {
    LINE,
    /** Each value holds until the next x. */
    STEPS,
    POINTS,
    /** A dashed line, for a limit or a target. */
    LIMIT,
    /** Filled steps, on top of the chart's earlier stacked traces. */
    STACKED,
    /** Bars, side by side with the chart's other bars. */
    BARS,
    /**
     * The shaded area from {@link #y} up to {@link #upper}. Bands of one name darken where they
     * overlap.
     */
    BAND
  }

  private final String name;
  private final Style style;
  private final double[] x;
  private final double[] y;
  private final double[] upper;

  private Trace(String name, Style style, double[] x, double[] y, double[] upper) {
    if (x.length != y.length || x.length != upper.length) {
      throw new IllegalArgumentException(
          "trace '" + name + "' has " + y.length + " values for " + x.length + " positions");
    }
    this.name = name;
    this.style = style;
    this.x = x;
    this.y = y;
    this.upper = upper;
  }

  /** Points at x, which must rise unless the style is {@code POINTS}. Time is in epoch seconds. */
  public static Trace of(String name, Style style, double[] x, double[] y) {
    return new Trace(name, style, x, y, y);
  }

  /**
   * Values over time: one for each stamp, or one for each step, when the last is held to the end.
   */
  public static Trace of(String name, Style style, TimeGrid grid, double[] values) {
    double[] x = new double[grid.steps() + 1];
    Arrays.setAll(x, k -> (double) grid.epochSecond(k));
    double[] y = values;
    if (values.length == grid.steps()) {
      y = Arrays.copyOf(values, x.length);
      y[values.length] = values[values.length - 1];
    }
    return of(name, style, x, y);
  }

  public static Trace band(String name, double[] x, double[] lower, double[] upper) {
    return new Trace(name, Style.BAND, x, lower, upper);
  }

  public String name() {
    return name;
  }

  public Style style() {
    return style;
  }

  public double[] x() {
    return x;
  }

  public double[] y() {
    return y;
  }

  /** The top of a band; {@link #y} for any other style. */
  public double[] upper() {
    return upper;
  }
}
