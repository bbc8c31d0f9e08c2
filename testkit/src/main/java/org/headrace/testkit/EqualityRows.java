package org.headrace.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.headrace.api.solver.Problem;

/** Solves a problem that its equalities settle, by Gaussian elimination, with no solver bundle. */
final class EqualityRows {
  private EqualityRows() {}

  static double[] solve(Problem problem) {
    int size = problem.variables();
    List<double[]> equations = equations(problem);
    assertEquals(size, equations.size(), "one equality row for each variable that is not fixed");
    for (int column = 0; column < size; column++) {
      int largest = column;
      for (int row = column + 1; row < size; row++) {
        if (Math.abs(equations.get(row)[column]) > Math.abs(equations.get(largest)[column])) {
          largest = row;
        }
      }
      Collections.swap(equations, column, largest);
      double[] pivot = equations.get(column);
      assertTrue(pivot[column] != 0, "no row settles " + problem.variableLabel(column));
      for (double[] equation : equations.subList(column + 1, size)) {
        double factor = equation[column] / pivot[column];
        for (int term = column; factor != 0 && term <= size; term++) {
          equation[term] -= factor * pivot[term];
        }
      }
    }
    double[] values = new double[size];
    for (int column = size - 1; column >= 0; column--) {
      double[] equation = equations.get(column);
      double rest = equation[size];
      for (int term = column + 1; term < size; term++) {
        rest -= equation[term] * values[term];
      }
      values[column] = rest / equation[column];
    }
    return values;
  }

  /** The fixed variables and the equality rows, each as its coefficients and then its value. */
  private static List<double[]> equations(Problem problem) {
    int size = problem.variables();
    List<double[]> equations = new ArrayList<>();
    for (int variable = 0; variable < size; variable++) {
      if (problem.lower(variable) == problem.upper(variable)) {
        double[] fixed = new double[size + 1];
        fixed[variable] = 1;
        fixed[size] = problem.lower(variable);
        equations.add(fixed);
      }
    }
    double[][] rows = new double[problem.rows()][size + 1];
    Problem.Entries terms = problem.terms();
    for (int entry = 0; entry < terms.size(); entry++) {
      rows[terms.row(entry)][terms.column(entry)] += terms.value(entry);
    }
    for (int row = 0; row < rows.length; row++) {
      if (problem.rowLower(row) == problem.rowUpper(row)) {
        rows[row][size] = problem.rowLower(row);
        equations.add(rows[row]);
      }
    }
    return equations;
  }
}
