package org.headrace.io.river;

import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.headrace.api.series.Period;
import org.headrace.api.series.Timeline;

/**
 * A timeline, with the times at which it may jump or bend. Between them it is straight, so two
 * curves need comparing only there.
 */
record Curve(Timeline line, long[] knots) {
  static Curve constant(double value) {
    return new Curve(Timeline.constant(value), new long[0]);
  }

  /** Each value holds from its knot to the next, or runs straight to the next. NaN before them. */
  static Curve through(long[] knots, double[] values, boolean straight) {
    return new Curve(
        second -> {
          int found = Arrays.binarySearch(knots, second);
          int i = found >= 0 ? found : -found - 2;
          if (i < 0) {
            return Double.NaN;
          }
          if (!straight || i == knots.length - 1 || !Double.isFinite(values[i + 1] - values[i])) {
            return values[i];
          }
          double share = (double) (second - knots[i]) / (double) (knots[i + 1] - knots[i]);
          return values[i] + share * (values[i + 1] - values[i]);
        },
        knots);
  }

  /** A value in each period, and NaN outside them. Where they overlap, {@code both} decides. */
  static Curve ofWindows(List<Period> periods, double[] values, DoubleBinaryOperator both) {
    long[] knots =
        periods.stream()
            .flatMap(period -> Stream.of(period.from(), period.to()))
            .mapToLong(Instant::getEpochSecond)
            .sorted()
            .distinct()
            .toArray();
    double[] held = new double[knots.length];
    Arrays.fill(held, Double.NaN);
    for (int window = 0; window < values.length; window++) {
      Period period = periods.get(window);
      int i = Arrays.binarySearch(knots, period.from().getEpochSecond());
      for (; knots[i] < period.to().getEpochSecond(); i++) {
        held[i] =
            Double.isNaN(held[i]) ? values[window] : both.applyAsDouble(held[i], values[window]);
      }
    }
    return through(knots, held, false);
  }

  double at(long second) {
    return line.at(second);
  }

  /** This curve, and {@code under} wherever this is NaN. */
  Curve over(Curve under) {
    return combine(under, (own, other) -> Double.isNaN(own) ? other : own);
  }

  /** This curve, held down to {@code cap} wherever that is not NaN. */
  Curve atMost(Curve cap) {
    return combine(cap, (own, other) -> other < own ? other : own);
  }

  Curve combine(Curve other, DoubleBinaryOperator rule) {
    long[] both =
        LongStream.concat(Arrays.stream(knots), Arrays.stream(other.knots))
            .sorted()
            .distinct()
            .toArray();
    Timeline first = line;
    Timeline second = other.line;
    return both.length == 0
        ? constant(rule.applyAsDouble(at(0), other.at(0)))
        : new Curve(time -> rule.applyAsDouble(first.at(time), second.at(time)), both);
  }
}
