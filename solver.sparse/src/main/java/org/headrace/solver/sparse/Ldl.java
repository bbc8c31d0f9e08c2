package org.headrace.solver.sparse;

import java.util.Arrays;

/** The factorisation L D L' of a quasi-definite matrix, which needs no pivoting. */
final class Ldl {
  /** The lower triangle of the matrix, laid out by the pattern. {@link #factor} spoils it. */
  final double[] value;

  private final FactorPattern pattern;
  private final Pivots pivots;
  private final ShortColumns shortColumns;
  private final Panel[] panels;
  private final double[] work;

  /** The first {@code positive} nodes have positive pivots, and the rest negative ones. */
  Ldl(FactorPattern pattern, int positive) {
    this.pattern = pattern;
    value = new double[pattern.entries()];
    work = new double[pattern.size];
    pivots = new Pivots(pattern.node, positive);
    shortColumns = new ShortColumns(pattern, pivots);
    double[][] storage = new double[pattern.size][];
    for (int j = pattern.panelStart[0]; j < pattern.size; j++) {
      storage[j] = new double[pattern.rows[j].length];
    }
    panels = new Panel[pattern.panelStart.length - 1];
    Arrays.setAll(panels, panel -> new Panel(pattern, panel, pivots, storage));
  }

  /** Factorises, and returns how many pivots had the wrong sign and were replaced. */
  int factor(double least) {
    pivots.reset(least);
    shortColumns.factor(value);
    for (Panel panel : panels) {
      panel.load(value, pattern.start);
    }
    for (Panel panel : panels) {
      panel.factor();
    }
    return pivots.replaced;
  }

  /** Solves for a right-hand side given by node. */
  void solve(double[] right, double[] answer) {
    int[] node = pattern.node;
    for (int j = 0; j < node.length; j++) {
      work[j] = right[node[j]];
    }
    shortColumns.forward(work);
    for (Panel panel : panels) {
      panel.forward(work);
    }
    for (int panel = panels.length - 1; panel >= 0; panel--) {
      panels[panel].backward(work);
    }
    shortColumns.backward(work);
    for (int j = 0; j < node.length; j++) {
      answer[node[j]] = work[j];
    }
  }
}
