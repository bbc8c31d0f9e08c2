package org.headrace.study.calibration;

import java.util.Arrays;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.headrace.api.model.Range;
import org.headrace.api.result.Trace;

/** Traces for the charts of a fit. */
public final class Plots {
  /** More points than this only darken a scatter. */
  public static final int MOST_POINTS = 500;

  private static final int CURVE_POINTS = 61;

  private Plots() {}

  /** The numbers of up to {@link #MOST_POINTS} rows, spread through the record. */
  public static int[] sample(int rows) {
    int count = Math.min(rows, MOST_POINTS);
    // One row at random from each stretch, as a fixed stride could keep to one hour of the day.
    Random random = new Random(0);
    return IntStream.range(0, count)
        .map(i -> random.nextInt((int) ((long) i * rows / count), (int) ((i + 1L) * rows / count)))
        .toArray();
  }

  public static Trace points(
      String name, int[] rows, IntToDoubleFunction x, IntToDoubleFunction y) {
    return Trace.of(
        name,
        Trace.Style.POINTS,
        Arrays.stream(rows).mapToDouble(x).toArray(),
        Arrays.stream(rows).mapToDouble(y).toArray());
  }

  public static Trace curve(String name, Range over, DoubleUnaryOperator y) {
    double[] x =
        IntStream.range(0, CURVE_POINTS)
            .mapToDouble(i -> over.at(i / (CURVE_POINTS - 1.0)))
            .distinct()
            .toArray();
    return Trace.of(name, Trace.Style.LINE, x, Arrays.stream(x).map(y).toArray());
  }

  /** The value below which this share of the rows lies. */
  public static double quantile(int rows, IntToDoubleFunction value, double share) {
    return IntStream.range(0, rows)
        .mapToDouble(value)
        .sorted()
        .toArray()[Math.min(rows - 1, (int) (share * rows))];
  }
}
