package org.headrace.api.solver;

import java.util.Arrays;
import java.util.Objects;

/**
 * A growing list of named variables or rows with their bounds, that keeps its arrays when cleared.
 */
final class RangeList {
  double[] lower = new double[16];
  double[] upper = new double[16];
  double[] cost = new double[16];
  int size;
  private Label[] labels = new Label[16];

  int add(String what, String owner, int step, double min, double max) {
    if (size == lower.length) {
      lower = Arrays.copyOf(lower, 2 * size);
      upper = Arrays.copyOf(upper, 2 * size);
      cost = Arrays.copyOf(cost, 2 * size);
      labels = Arrays.copyOf(labels, 2 * size);
    }
    Label last = labels[size];
    if (last == null
        || last.step() != step
        || !last.what().equals(what)
        || !last.owner().equals(owner)) {
      labels[size] = new Label(what, owner, step);
    }
    lower[size] = min;
    upper[size] = max;
    cost[size] = 0;
    return size++;
  }

  int checked(int index) {
    return Objects.checkIndex(index, size);
  }

  Label label(int index) {
    return labels[checked(index)];
  }
}
