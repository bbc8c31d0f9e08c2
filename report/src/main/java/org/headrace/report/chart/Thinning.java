package org.headrace.report.chart;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/** Chooses which points of a long trace go into the page. */
final class Thinning {
  private static final int FINEST_GRID = 1024;

  private Thinning() {}

  /** Leaves out the inside of each flat run, which changes nothing that is drawn. */
  static BitSet corners(double[] y) {
    BitSet kept = new BitSet(y.length);
    for (int i = 0; i < y.length; i++) {
      if (i == 0
          || i == y.length - 1
          || Double.compare(y[i], y[i - 1]) != 0
          || Double.compare(y[i], y[i + 1]) != 0) {
        kept.set(i);
      }
    }
    return kept;
  }

  /**
   * Cuts x into equal spans and keeps from each its lowest value, its highest value and its first
   * gap. The two ends are kept too.
   */
  static BitSet peaks(double[] x, double[] lower, double[] upper, int spans) {
    BitSet kept = new BitSet(x.length);
    double width = (x[x.length - 1] - x[0]) / spans;
    int from = 0;
    for (int span = 1; span <= spans; span++) {
      int to = from;
      while (to < x.length && (span == spans || x[to] < x[0] + span * width)) {
        to++;
      }
      keepExtremes(lower, upper, from, to, kept);
      from = to;
    }
    kept.set(0);
    kept.set(x.length - 1);
    return kept;
  }

  private static void keepExtremes(double[] lower, double[] upper, int from, int to, BitSet kept) {
    int lowest = -1;
    int highest = -1;
    int gap = -1;
    for (int i = from; i < to; i++) {
      if (Double.isFinite(lower[i]) && Double.isFinite(upper[i])) {
        lowest = lowest < 0 || lower[i] < lower[lowest] ? i : lowest;
        highest = highest < 0 || upper[i] > upper[highest] ? i : highest;
      } else if (gap < 0) {
        gap = i;
      }
    }
    IntStream.of(lowest, highest, gap).filter(i -> i >= 0).forEach(kept::set);
  }

  /**
   * Keeps one point in each cell of the finest grid that leaves at most {@code limit}, so that a
   * cloud keeps its outline and every outlier.
   */
  static BitSet spread(double[] x, double[] y, int limit) {
    int[] columns = cells(x);
    int[] rows = cells(y);
    BitSet kept = new BitSet(x.length);
    for (int cell = 1; cell == 1 || kept.cardinality() > limit; cell *= 2) {
      BitSet occupied = new BitSet();
      kept.clear();
      for (int i = 0; i < x.length; i++) {
        int place = columns[i] / cell * FINEST_GRID + rows[i] / cell;
        if (Double.isFinite(x[i]) && Double.isFinite(y[i]) && !occupied.get(place)) {
          occupied.set(place);
          kept.set(i);
        }
      }
    }
    keepExtremes(y, y, 0, y.length, kept);
    keepExtremes(x, x, 0, x.length, kept);
    return kept;
  }

  private static int[] cells(double[] values) {
    var range = Arrays.stream(values).filter(Double::isFinite).summaryStatistics();
    double perUnit = (FINEST_GRID - 1) / (range.getMax() - range.getMin());
    return Arrays.stream(values)
        .mapToInt(value -> Double.isFinite(value) ? (int) ((value - range.getMin()) * perUnit) : 0)
        .toArray();
  }
}
