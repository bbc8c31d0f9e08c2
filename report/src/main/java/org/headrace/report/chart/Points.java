package org.headrace.report.chart;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.DoubleStream;
import org.headrace.api.result.Trace;

/**
 * The points of a trace that go into the page.
 *
 * @param thinned whether detail was left out
 */
record Points(double[] x, double[] y, double[] upper, boolean thinned) {
  /** About {@code limit} points at most, with every peak. */
  static Points of(Trace trace, int limit) {
    Points all = new Points(trace.x(), trace.y(), trace.upper(), false);
    int count = all.x.length;
    if (trace.style() == Trace.Style.POINTS) {
      return count <= limit ? all : all.only(Thinning.spread(all.x, all.y, limit), true);
    }
    if (trace.style() != Trace.Style.BARS && count > Packing.SHORT) {
      BitSet corners = Thinning.corners(all.y);
      if (trace.style() == Trace.Style.BAND) {
        corners.or(Thinning.corners(all.upper));
      }
      // Uneven positions must be stored, so dropping fewer than half of the points saves nothing.
      if (corners.cardinality() <= Math.min(limit, count / 2)) {
        return all.only(corners, false);
      }
    }
    return count <= limit
        ? all
        : all.only(Thinning.peaks(all.x, all.y, all.upper, limit / 2), true);
  }

  /**
   * The layers of a stack, all at the same positions. Thinning keeps the peaks of their total:
   * layers that each kept their own peaks would add up to totals that never happened.
   */
  static List<Points> stack(List<Trace> layers, int limit) {
    double[] x = layers.stream().map(Trace::x).reduce(Points::union).orElse(new double[0]);
    List<Points> aligned = layers.stream().map(layer -> held(layer, x)).toList();
    if (x.length <= limit) {
      return aligned;
    }
    double[] total = new double[x.length];
    for (Points layer : aligned) {
      Arrays.setAll(total, i -> total[i] + (Double.isFinite(layer.y[i]) ? layer.y[i] : 0));
    }
    BitSet kept = Thinning.peaks(x, total, total, limit / 2);
    return aligned.stream().map(layer -> layer.only(kept, true)).toList();
  }

  private static double[] union(double[] some, double[] others) {
    return Arrays.equals(some, others)
        ? some
        : DoubleStream.concat(Arrays.stream(some), Arrays.stream(others))
            .sorted()
            .distinct()
            .toArray();
  }

  /** A layer at positions that include its own; it is missing outside its own span. */
  private static Points held(Trace layer, double[] x) {
    double[] own = layer.x();
    if (Arrays.equals(own, x)) {
      return new Points(x, layer.y(), layer.y(), false);
    }
    double[] y = new double[x.length];
    for (int i = 0; i < x.length; i++) {
      int found = Arrays.binarySearch(own, x[i]);
      int before = -found - 2;
      boolean inside = before >= 0 && before < own.length - 1;
      y[i] = found >= 0 ? layer.y()[found] : inside ? layer.y()[before] : Double.NaN;
    }
    return new Points(x, y, y, false);
  }

  private Points only(BitSet kept, boolean losesDetail) {
    return new Points(pick(x, kept), pick(y, kept), pick(upper, kept), losesDetail);
  }

  private static double[] pick(double[] values, BitSet kept) {
    return kept.stream().mapToDouble(i -> values[i]).toArray();
  }
}
