package org.headrace.api.solver;

import java.util.Arrays;

/** A growing list of matrix entries that keeps its arrays when cleared. */
final class EntryList implements Problem.Entries {
  private int[] rows = new int[16];
  private int[] columns = new int[16];
  private double[] values = new double[16];
  private int size;

  void add(int row, int column, double value) {
    if (size == rows.length) {
      rows = Arrays.copyOf(rows, 2 * size);
      columns = Arrays.copyOf(columns, 2 * size);
      values = Arrays.copyOf(values, 2 * size);
    }
    rows[size] = row;
    columns[size] = column;
    values[size++] = value;
  }

  void clear() {
    size = 0;
  }

  @Override
  public int size() {
    return size;
  }

  @Override
  public int row(int entry) {
    return rows[entry];
  }

  @Override
  public int column(int entry) {
    return columns[entry];
  }

  @Override
  public double value(int entry) {
    return values[entry];
  }
}
