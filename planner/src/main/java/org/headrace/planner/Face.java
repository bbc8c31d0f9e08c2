package org.headrace.planner;

import java.util.Arrays;
import org.headrace.api.solver.Problem;
import org.headrace.api.solver.ProblemBuilder;
import org.headrace.api.solver.Scaling;
import org.headrace.api.solver.Solution;

/**
 * The points that are as good as an optimum. They are the ones that leave every bound and row with
 * a price where it is.
 */
final class Face {
  /** A price, in scaled units, that is surely more than rounding. */
  static final double PRICED = 1e-6;

  private final ProblemBuilder problem;
  private final Solution best;
  private final Scaling scaling;

  /** The optimum must have multipliers. */
  Face(ProblemBuilder problem, Solution best, Scaling scaling) {
    this.problem = problem;
    this.best = best;
    this.scaling = scaling;
  }

  /**
   * Fixes all that cannot move without cost, and returns the objective's slopes.
   *
   * @param leastPrice a price up to this, in scaled units, holds nothing
   */
  double[] hold(double leastPrice) {
    double[] slopes = new double[problem.variables()];
    Arrays.setAll(slopes, problem::cost);
    Problem.Entries products = problem.quadratic();
    for (int entry = 0; entry < products.size(); entry++) {
      int row = products.row(entry);
      int column = products.column(entry);
      slopes[row] += products.value(entry) * best.value(column);
      slopes[column] += row == column ? 0 : products.value(entry) * best.value(row);
      if (row == column && products.value(entry) != 0) {
        problem.setBounds(row, best.value(row), best.value(row));
      }
    }
    double[] reduced = slopes.clone();
    double[] sums = new double[problem.rows()];
    Problem.Entries terms = problem.terms();
    for (int entry = 0; entry < terms.size(); entry++) {
      sums[terms.row(entry)] += terms.value(entry) * best.value(terms.column(entry));
      reduced[terms.column(entry)] -= terms.value(entry) * best.multiplier(terms.row(entry));
    }
    for (int j = 0; j < reduced.length; j++) {
      double value = best.value(j);
      double unit = scaling.variableUnit(j);
      double room = Math.min(value - problem.lower(j), problem.upper(j) - value) / unit;
      double price = Math.abs(reduced[j]) * unit / scaling.objectiveUnit();
      if (problem.isInteger(j) || (price > leastPrice && isHeld(price, room))) {
        problem.setBounds(j, value, value);
      }
    }
    for (int row = 0; row < sums.length; row++) {
      double room = Math.min(sums[row] - problem.rowLower(row), problem.rowUpper(row) - sums[row]);
      double price = rowPrice(row);
      if (problem.rowLower(row) == problem.rowUpper(row)
          || (price > leastPrice && isHeld(price, room / scaling.rowUnit(row)))) {
        problem.setRowBounds(row, sums[row], sums[row]);
      } else if (room < 0) {
        // Rounding has left the optimum just outside this row.
        problem.setRowBounds(
            row,
            Math.min(sums[row], problem.rowLower(row)),
            Math.max(sums[row], problem.rowUpper(row)));
      }
    }
    return slopes;
  }

  /** In scaled units. */
  double rowPrice(int row) {
    return Math.abs(best.multiplier(row)) * scaling.rowUnit(row) / scaling.objectiveUnit();
  }

  /** At an optimum a bound has a price or some room, and the lesser of the two is rounding. */
  private static boolean isHeld(double price, double room) {
    return Double.isFinite(room) && price > Math.min(PRICED, room) && price > room * PRICED;
  }
}
