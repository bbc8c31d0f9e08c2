package org.headrace.solver.sparse;

import java.util.Arrays;

/** A run of columns of L D that share their rows, kept as a dense block. */
final class Panel {
  /** Room to work in, which all panels share so that it stays in the cache. */
  record Scratch(double[] weight, double[] work, double[] spare) {
    Scratch(int rows) {
      this(new double[rows], new double[rows], new double[rows]);
    }
  }

  private final Pivots pivots;
  final int first;
  private final int[] rows;
  private final double[][] columns;
  private final double[] weight;
  private final double[] work;
  private final double[] spare;

  /** For each row below the panel's own columns: the later column of that number. */
  private final double[][] target;

  /** For each such row: where it and the rows under it lie in that column. */
  private final int[][] position;

  /**
   * @param storage by place, the columns of all panels
   */
  Panel(FactorPattern pattern, int panel, Pivots pivots, double[][] storage, Scratch scratch) {
    this.pivots = pivots;
    first = pattern.panelStart[panel];
    rows = pattern.rows[first];
    columns = Arrays.copyOfRange(storage, first, pattern.panelStart[panel + 1]);
    weight = scratch.weight;
    work = scratch.work;
    spare = scratch.spare;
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
    int width = columns.length;
    for (int j = 0; j < width; j += 2) {
      boolean pair = j + 1 < width;
      update(columns[j], pair ? columns[j + 1] : spare, j, j);
      pivot(j);
      if (pair) {
        double share = columns[j][j + 1] * weight[j];
        Dense.subtractOne(columns[j + 1], columns[j], share, j + 1, rows.length);
        pivot(j + 1);
      }
    }
    for (int j = width; j < rows.length; j += 2) {
      Arrays.fill(work, j, rows.length, 0);
      Arrays.fill(spare, j, rows.length, 0);
      update(work, spare, j, width);
      scatter(work, j);
      if (j + 1 < rows.length) {
        scatter(spare, j + 1);
      }
    }
  }

  /** In a factorisation, a column's weight is one over its pivot. */
  private void pivot(int j) {
    pivots.set(first + j, columns[j][j]);
    weight[j] = pivots.inverse[first + j];
  }

  /** Takes from column j and the next their products with the first {@code count} columns. */
  private void update(double[] column, double[] next, int j, int count) {
    int below = Math.min(j + 1, rows.length - 1);
    int k = 0;
    for (; k + 3 <= count; k += 3) {
      Dense.subtractThreeTwice(column, next, columns, weight, k, j, below);
    }
    for (; k < count; k++) {
      Dense.subtractOneTwice(column, next, columns[k], weight[k], j, below);
    }
  }

  private void scatter(double[] products, int j) {
    double[] column = target[j];
    int[] at = position[j];
    for (int i = j; i < at.length; i++) {
      column[at[i]] += products[i];
    }
  }

  /** Divides x by the columns of L from this place on; x must be zero in the earlier ones. */
  void forward(double[] x, int place) {
    gather(x);
    for (int k = place - first; k < columns.length; ) {
      int end = k + (k + 4 <= columns.length ? 4 : 1);
      for (int j = k; j < end; j++) {
        weight[j] = work[j] * pivots.inverse[first + j];
        for (int i = j + 1; i < end; i++) {
          work[i] -= weight[j] * columns[j][i];
        }
      }
      if (end > k + 1) {
        Dense.subtractFour(work, columns, weight, k, end);
      } else {
        Dense.subtractOne(work, columns[k], weight[k], end, rows.length);
      }
      k = end;
    }
    for (int i = 0; i < rows.length; i++) {
      x[rows[i]] = work[i];
    }
  }

  /** Divides x by these rows of D L'. */
  void backward(double[] x) {
    gather(x);
    for (int end = columns.length; end > 0; ) {
      int k = end - (end >= 4 ? 4 : 1);
      if (end > k + 1) {
        Dense.subtractFourDots(work, columns, k);
      } else {
        work[k] -= Dense.dot(columns[k], work, end);
      }
      for (int j = end - 1; j >= k; j--) {
        double rest = work[j];
        for (int i = j + 1; i < end; i++) {
          rest -= columns[j][i] * work[i];
        }
        work[j] = rest * pivots.inverse[first + j];
      }
      end = k;
    }
    System.arraycopy(work, 0, x, first, columns.length);
  }

  private void gather(double[] x) {
    for (int i = 0; i < rows.length; i++) {
      work[i] = x[rows[i]];
    }
  }
}
