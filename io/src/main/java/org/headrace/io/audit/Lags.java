package org.headrace.io.audit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;

/**
 * Finds by how many steps one series runs behind another, week by week. It compares their changes
 * from step to step, since every day's values look much like the next day's.
 */
final class Lags {
  /** Steps {@code from} up to {@code to} of the reference are seen {@code lag} steps later. */
  record Stretch(int from, int to, int lag) {}

  private static final int WINDOW = 7 * 24;
  private static final int FEWEST_PAIRS = 36;

  /** The correlation below which a window says nothing. */
  private static final double CLEAR = 0.7;

  /** A longer lag must leave at most this share of what a shorter one leaves unexplained. */
  private static final double BETTER = 0.5;

  /** Correlations closer than this are a tie, as they are when every day is the same. */
  private static final double TIE = 0.02;

  private final double[] reference;
  private final double[] other;
  private final int reach;

  /** Two series on the same steps, with NaN where missing; lags up to {@code reach} are tried. */
  Lags(double[] reference, double[] other, int reach) {
    this.reference = changes(reference);
    this.other = changes(other);
    this.reach = reach;
  }

  /** Stretches that cover all the steps, each with a new lag; none if no window is clear. */
  List<Stretch> stretches() {
    List<Stretch> found = new ArrayList<>();
    int windows = Math.max(1, reference.length / WINDOW);
    for (int window = 0; window < windows; window++) {
      int from = window * WINDOW;
      int to = window == windows - 1 ? reference.length : from + WINDOW;
      OptionalInt lag = lag(from, to);
      if (lag.isEmpty()) {
        continue;
      }
      if (found.isEmpty()) {
        found.add(new Stretch(0, to, lag.getAsInt()));
        continue;
      }
      Stretch last = found.remove(found.size() - 1);
      if (last.lag() == lag.getAsInt()) {
        found.add(new Stretch(last.from(), to, last.lag()));
      } else {
        int change =
            change(Math.max(last.from() + 1, last.to() - WINDOW), to, last.lag(), lag.getAsInt());
        found.add(new Stretch(last.from(), change, last.lag()));
        found.add(new Stretch(change, to, lag.getAsInt()));
      }
    }
    if (!found.isEmpty()) {
      Stretch last = found.remove(found.size() - 1);
      found.add(new Stretch(last.from(), reference.length, last.lag()));
    }
    return found;
  }

  private OptionalInt lag(int from, int to) {
    int best = 0;
    double bestFit = correlation(from, to, 0);
    // No other lag could be better by enough.
    for (int size = 1; size <= reach && bestFit < 1 - TIE; size++) {
      for (int lag : new int[] {size, -size}) {
        double fit = correlation(from, to, lag);
        if (fit > CLEAR
            && fit > bestFit + TIE
            && (1 - fit < BETTER * (1 - bestFit) || (best != 0 && fit > bestFit + 5 * TIE))) {
          best = lag;
          bestFit = fit;
        }
      }
    }
    return bestFit > CLEAR ? OptionalInt.of(best) : OptionalInt.empty();
  }

  /** The step before which the first lag fits, and from which the second does. */
  private int change(int from, int to, int before, int after) {
    double scale = size(other, from, to) / size(reference, from, to);
    int best = from;
    double sum = 0;
    double least = 0;
    for (int step = from; step < to - 1; step++) {
      double expected = scale * reference[step];
      double gain =
          Math.abs(other(step + before) - expected) - Math.abs(other(step + after) - expected);
      sum += Double.isNaN(gain) ? 0 : gain;
      if (sum <= least) {
        least = sum;
        best = step + 1;
      }
    }
    return best;
  }

  /** The correlation of the changes about zero, at a lag; 0 if too few are known. */
  double correlation(int from, int to, int lag) {
    double product = 0;
    double squares = 0;
    double otherSquares = 0;
    int pairs = 0;
    for (int step = Math.max(from, -lag); step < Math.min(to, other.length - lag); step++) {
      double x = reference[step];
      double y = other[step + lag];
      if (!Double.isNaN(x + y)) {
        product += x * y;
        squares += x * x;
        otherSquares += y * y;
        pairs += x == 0 ? 0 : 1;
      }
    }
    return pairs < FEWEST_PAIRS || otherSquares == 0
        ? 0
        : product / Math.sqrt(squares * otherSquares);
  }

  private double other(int step) {
    return step < 0 || step >= other.length ? Double.NaN : other[step];
  }

  private static double size(double[] changes, int from, int to) {
    return Arrays.stream(changes, from, to)
        .filter(Double::isFinite)
        .map(Math::abs)
        .average()
        .orElse(1);
  }

  private static double[] changes(double[] values) {
    double[] changes = new double[values.length];
    Arrays.setAll(changes, step -> step == 0 ? Double.NaN : values[step] - values[step - 1]);
    return changes;
  }
}
