package org.headrace.solver.sparse;

import java.util.Arrays;

/** A run of columns of L D that share their rows, kept as a dense block. */
final class Panel {
  private final Pivots pivots;
  private final int first;
  private final int[] rows;
  private final double[][] columns;
  private final double[] weight;
  private final double[] work;

  /** For each row below the panel's own columns: the later column of that number. */
  private final double[][] target;

  /** For each such row: where it and the rows under it lie in that column. */
  private final int[][] position;

  /**
   * @param storage by place, the columns of all panels
   */
  Panel(FactorPattern pattern, int panel, Pivots pivots, double[][] storage) {
    this.pivots = pivots;
    first = pattern.panelStart[panel];
    rows = pattern.rows[first];
    columns = Arrays.copyOfRange(storage, first, pattern.panelStart[panel + 1]);
    weight = new double[columns.length];
    work = new double[rows.length];
    target = new double[rows.length][];
    position = new int[rows.length][];
    for (int j = columns.length; j < rows.length; j++) {
      int[] theirs = pattern.rows[rows[j]];
      target[j] = storage[rows[j]];
      boolean samePanel = j > columns.length && theirs[0] <= rows[j - 1];
      position[j] = samePanel ? position[j - 1] : positionsIn(theirs, j);
    }
  }

  private int[] positionsIn(int[] theirs, int from) {
    int[] found = new int[rows.length];
    for (int i = from; i < rows.length; i++) {
      found[i] = Arrays.binarySearch(theirs, rows[i]);
    }
    return found;
  }

  /** Takes its entries from the list of all. */
  void load(double[] value, int[] start) {
    for (int k = 0; k < columns.length; k++) {
      columns[k][k] = value[first + k];
      System.arraycopy(value, start[first + k], columns[k], k + 1, rows.length - k - 1);
    }
  }

  /** Factorises these columns, and takes their products from the later panels. */
  void factor() {
    for (int j = 0; j < columns.length; j++) {
      update(columns[j], j, j);
      pivots.set(first + j, columns[j][j]);
    }
    for (int j = columns.length; j < rows.length; j++) {
      Arrays.fill(work, j, rows.length, 0);
      update(work, j, columns.length);
      scatter(target[j], position[j], j);
    }
  }

  private void update(double[] column, int j, int count) {
    for (int k = 0; k < count; k++) {
      weight[k] = columns[k][j] * pivots.inverse[first + k];
    }
    Dense.subtract(column, columns, weight, count, j, rows.length);
  }

  private void scatter(double[] column, int[] at, int from) {
    for (int i = from; i < at.length; i++) {
      column[at[i]] += work[i];
    }
  }

  /** Divides x by these columns of L. */
  void forward(double[] x) {
    gather(x);
    int width = columns.length;
    for (int k = 0; k < width; k++) {
      weight[k] = work[k] * pivots.inverse[first + k];
      Dense.subtractOne(work, columns[k], weight[k], k + 1, width);
    }
    Dense.subtract(work, columns, weight, width, width, rows.length);
    for (int i = 0; i < rows.length; i++) {
      x[rows[i]] = work[i];
    }
  }

  /** Divides x by these rows of D L'. */
  void backward(double[] x) {
    gather(x);
    for (int k = columns.length - 1; k >= 0; k--) {
      work[k] = (work[k] - Dense.dot(columns[k], work, k + 1)) * pivots.inverse[first + k];
      x[first + k] = work[k];
    }
  }

  private void gather(double[] x) {
    for (int i = 0; i < rows.length; i++) {
      work[i] = x[rows[i]];
    }
  }
}
