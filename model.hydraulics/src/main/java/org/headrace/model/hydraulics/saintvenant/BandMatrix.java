package org.headrace.model.hydraulics.saintvenant;

import java.util.Arrays;

/** A matrix with two diagonals on either side of the main one. */
final class BandMatrix {
  private static final int SIDE = 2;
  private static final int WIDTH = 2 * SIDE + 1;

  private final int size;
  private final double[] entries;

  BandMatrix(int size) {
    this.size = size;
    entries = new double[size * WIDTH];
  }

  void clear() {
    Arrays.fill(entries, 0);
  }

  void add(int row, int column, double value) {
    entries[index(row, column)] += value;
  }

  /** Becomes {@code diagonal / seconds + weight * other}. */
  void set(double[] diagonal, double seconds, double weight, BandMatrix other) {
    for (int i = 0; i < entries.length; i++) {
      entries[i] = weight * other.entries[i];
    }
    for (int row = 0; row < size; row++) {
      add(row, row, diagonal[row] / seconds);
    }
  }

  /** Adds this matrix times {@code vector} to {@code sum}. */
  void multiplyInto(double[] vector, double[] sum) {
    for (int row = 0; row < size; row++) {
      for (int column = Math.max(0, row - SIDE);
          column <= Math.min(size - 1, row + SIDE);
          column++) {
        sum[row] += entries[index(row, column)] * vector[column];
      }
    }
  }

  /**
   * Becomes its own LU factors. Subcritical flow gives a positive diagonal and a nearly skew
   * remainder, which need no pivoting.
   */
  void factorise() {
    for (int pivot = 0; pivot < size; pivot++) {
      int last = Math.min(size - 1, pivot + SIDE);
      for (int row = pivot + 1; row <= last; row++) {
        double factor = entries[index(row, pivot)] / entries[index(pivot, pivot)];
        entries[index(row, pivot)] = factor;
        for (int column = pivot + 1; column <= last; column++) {
          entries[index(row, column)] -= factor * entries[index(pivot, column)];
        }
      }
    }
  }

  /** After {@link #factorise}, replaces a right-hand side with the solution. */
  void solve(double[] vector) {
    for (int row = 1; row < size; row++) {
      for (int column = Math.max(0, row - SIDE); column < row; column++) {
        vector[row] -= entries[index(row, column)] * vector[column];
      }
    }
    for (int row = size - 1; row >= 0; row--) {
      for (int column = row + 1; column <= Math.min(size - 1, row + SIDE); column++) {
        vector[row] -= entries[index(row, column)] * vector[column];
      }
      vector[row] /= entries[index(row, row)];
    }
  }

  private static int index(int row, int column) {
    return row * WIDTH + column - row + SIDE;
  }
}
