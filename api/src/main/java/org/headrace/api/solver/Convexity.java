package org.headrace.api.solver;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Tests whether Q is positive semidefinite, by a Cholesky factorisation within its envelope. */
final class Convexity {
  /** Curvature down to minus this share of a variable's own is taken as rounding in the data. */
  private static final double MARGIN = 1e-7;

  private Convexity() {}

  static boolean holds(Problem problem) {
    Problem.Entries quadratic = problem.quadratic();
    int[] first = IntStream.range(0, problem.variables()).toArray();
    for (int entry = 0; entry < quadratic.size(); entry++) {
      int column = quadratic.column(entry);
      first[column] = Math.min(first[column], quadratic.row(entry));
    }
    // Row i of the factor holds columns first[i] to i.
    double[][] factor = new double[first.length][];
    Arrays.setAll(factor, i -> new double[i - first[i] + 1]);
    for (int entry = 0; entry < quadratic.size(); entry++) {
      int column = quadratic.column(entry);
      factor[column][quadratic.row(entry) - first[column]] += quadratic.value(entry);
    }
    for (int i = 0; i < first.length; i++) {
      double[] row = factor[i];
      row[row.length - 1] = row[row.length - 1] * (1 + MARGIN) + Double.MIN_NORMAL;
      for (int j = first[i]; j <= i; j++) {
        double rest = row[j - first[i]];
        for (int k = Math.max(first[i], first[j]); k < j; k++) {
          rest -= row[k - first[i]] * factor[j][k - first[j]];
        }
        row[j - first[i]] = j < i ? rest / factor[j][j - first[j]] : Math.sqrt(rest);
      }
      if (!(row[row.length - 1] > 0)) {
        return false;
      }
    }
    return true;
  }
}
