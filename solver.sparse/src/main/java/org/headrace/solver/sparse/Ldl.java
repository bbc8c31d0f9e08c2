package org.headrace.solver.sparse;

import java.util.Arrays;

/** The factorisation L D L' of a quasi-definite matrix, which needs no pivoting. */
final class Ldl {
  private static final int WIDTH = 4;

  private final FactorPattern pattern;
  private final int[] start;
  private final int[] row;

  /** The lower triangle of the matrix before {@link #factor}, and L D after it. */
  final double[] value;

  private final double[] inverse;
  private final double[] sign;
  private final double[] work;
  private final int[] updateStart;
  private final int[] updateColumn;
  private final int[] updateEntry;
  private final byte[] updateWidth;

  /** The first {@code positive} nodes have positive pivots, and the rest negative ones. */
  Ldl(FactorPattern pattern, int positive) {
    this.pattern = pattern;
    int size = pattern.size;
    start = pattern.start;
    row = pattern.row;
    value = new double[row.length];
    inverse = new double[size];
    sign = new double[size];
    work = new double[size];
    Arrays.setAll(sign, j -> pattern.node[j] < positive ? 1 : -1);
    int[] width = new int[size];
    updateStart = new int[size + 1];
    for (int j = 0; j < size; j += width[j]) {
      width[j] = 1;
      while (width[j] < WIDTH && pattern.continues(j + width[j] - 1)) {
        width[j]++;
      }
      for (int p = start[j] + 1; p < start[j + 1]; p++) {
        updateStart[row[p] + 1]++;
      }
    }
    Arrays.parallelPrefix(updateStart, Integer::sum);
    updateColumn = new int[updateStart[size]];
    updateEntry = new int[updateColumn.length];
    updateWidth = new byte[updateColumn.length];
    int[] next = updateStart.clone();
    for (int j = 0; j < size; j += width[j]) {
      for (int p = start[j] + 1; p < start[j + 1]; p++) {
        int update = next[row[p]]++;
        updateColumn[update] = j;
        updateEntry[update] = p;
        updateWidth[update] = (byte) Math.min(width[j], row[p] - j);
      }
    }
  }

  /** Factorises in place, and returns how many pivots had the wrong sign and were replaced. */
  int factor(double least) {
    int replaced = 0;
    for (int j = 0; j < inverse.length; j++) {
      if (updateStart[j] < updateStart[j + 1]) {
        for (int p = start[j]; p < start[j + 1]; p++) {
          work[row[p]] = value[p];
        }
        for (int update = updateStart[j]; update < updateStart[j + 1]; update++) {
          subtract(updateColumn[update], updateEntry[update], updateWidth[update]);
        }
        for (int p = start[j]; p < start[j + 1]; p++) {
          value[p] = work[row[p]];
        }
      }
      double pivot = value[start[j]] * sign[j];
      if (!(pivot > 0.1 * least)) {
        pivot = Math.max(Math.abs(pivot), least) * 1e3;
        replaced++;
      }
      inverse[j] = sign[j] / pivot;
    }
    return replaced;
  }

  private void subtract(int k, int from, int width) {
    int end = start[k + 1];
    double f0 = value[from] * inverse[k];
    if (width == 1) {
      for (int p = from; p < end; p++) {
        work[row[p]] -= f0 * value[p];
      }
      return;
    }
    int o1 = start[k + 2] - end;
    double f1 = value[from + o1] * inverse[k + 1];
    if (width == 2) {
      for (int p = from; p < end; p++) {
        work[row[p]] -= f0 * value[p] + f1 * value[p + o1];
      }
      return;
    }
    int o2 = start[k + 3] - end;
    double f2 = value[from + o2] * inverse[k + 2];
    int o3 = width == 3 ? 0 : start[k + 4] - end;
    double f3 = width == 3 ? 0 : value[from + o3] * inverse[k + 3];
    for (int p = from; p < end; p++) {
      work[row[p]] -=
          f0 * value[p] + f1 * value[p + o1] + (f2 * value[p + o2] + f3 * value[p + o3]);
    }
  }

  /** Solves for a right-hand side given by node. */
  void solve(double[] right, double[] answer) {
    int[] node = pattern.node;
    for (int j = 0; j < node.length; j++) {
      work[j] = right[node[j]];
    }
    for (int j = 0; j < node.length; j++) {
      double x = work[j] * inverse[j];
      for (int p = start[j] + 1; p < start[j + 1]; p++) {
        work[row[p]] -= x * value[p];
      }
    }
    for (int j = node.length - 1; j >= 0; j--) {
      double x = work[j];
      for (int p = start[j + 1] - 1; p > start[j]; p--) {
        x -= value[p] * work[row[p]];
      }
      work[j] = x * inverse[j];
      answer[node[j]] = work[j];
    }
  }
}
