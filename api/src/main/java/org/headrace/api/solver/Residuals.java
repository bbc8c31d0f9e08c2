package org.headrace.api.solver;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/** Checks a point against a problem as it was given, with no trust in the solver. */
public final class Residuals {
  /** An objective below this share of its unit is judged as if it were that large. */
  private static final double NEAR_ZERO = 1e-2;

  private Residuals() {}

  /** The objective at a point. */
  public static double objective(Problem problem, IntToDoubleFunction point) {
    double sum = problem.constant();
    for (int variable = 0; variable < problem.variables(); variable++) {
      sum += problem.cost(variable) * point.applyAsDouble(variable);
    }
    Problem.Entries quadratic = problem.quadratic();
    for (int entry = 0; entry < quadratic.size(); entry++) {
      int row = quadratic.row(entry);
      int column = quadratic.column(entry);
      sum +=
          (row == column ? 0.5 : 1)
              * quadratic.value(entry)
              * point.applyAsDouble(row)
              * point.applyAsDouble(column);
    }
    return sum;
  }

  /**
   * The worst breach of a bound or a row, each over one plus the size of its own largest term. It
   * is infinite if a value is not finite.
   */
  public static double infeasibility(Problem problem, IntToDoubleFunction point) {
    double worst = 0;
    for (int variable = 0; variable < problem.variables(); variable++) {
      double value = point.applyAsDouble(variable);
      worst =
          Math.max(
              worst,
              breach(value, problem.lower(variable), problem.upper(variable), Math.abs(value)));
    }
    double[] sums = new double[problem.rows()];
    double[] sizes = new double[problem.rows()];
    Problem.Entries terms = problem.terms();
    for (int entry = 0; entry < terms.size(); entry++) {
      int row = terms.row(entry);
      double term = terms.value(entry) * point.applyAsDouble(terms.column(entry));
      sums[row] += term;
      sizes[row] = Math.max(sizes[row], Math.abs(term));
    }
    for (int row = 0; row < sums.length; row++) {
      worst =
          Math.max(
              worst, breach(sums[row], problem.rowLower(row), problem.rowUpper(row), sizes[row]));
    }
    return Double.isNaN(worst) ? Double.POSITIVE_INFINITY : worst;
  }

  /**
   * The share by which the objective can at most fall, as these row multipliers prove it, if no
   * variable or row moves by more than its size plus its {@link Scaling} unit. It is zero at an
   * optimum with its own multipliers.
   */
  public static double suboptimality(
      Problem problem, IntToDoubleFunction point, IntToDoubleFunction multipliers) {
    double[] slopes = new double[problem.variables()];
    Arrays.setAll(slopes, problem::cost);
    Problem.Entries quadratic = problem.quadratic();
    for (int entry = 0; entry < quadratic.size(); entry++) {
      int row = quadratic.row(entry);
      int column = quadratic.column(entry);
      slopes[row] += quadratic.value(entry) * point.applyAsDouble(column);
      slopes[column] += row == column ? 0 : quadratic.value(entry) * point.applyAsDouble(row);
    }
    double[] sums = new double[problem.rows()];
    Problem.Entries terms = problem.terms();
    for (int entry = 0; entry < terms.size(); entry++) {
      int row = terms.row(entry);
      int column = terms.column(entry);
      sums[row] += terms.value(entry) * point.applyAsDouble(column);
      slopes[column] -= terms.value(entry) * multipliers.applyAsDouble(row);
    }
    Scaling scaling = new Scaling();
    scaling.fit(problem);
    double fall = 0;
    for (int variable = 0; variable < slopes.length; variable++) {
      double value = point.applyAsDouble(variable);
      double bound = slopes[variable] > 0 ? problem.lower(variable) : problem.upper(variable);
      fall += Math.abs(slopes[variable]) * room(value, bound, scaling.variableUnit(variable));
    }
    for (int row = 0; row < sums.length; row++) {
      double slope = multipliers.applyAsDouble(row);
      double bound = slope > 0 ? problem.rowLower(row) : problem.rowUpper(row);
      fall += Math.abs(slope) * room(sums[row], bound, scaling.rowUnit(row));
    }
    double size =
        Math.max(Math.abs(objective(problem, point)), NEAR_ZERO * scaling.objectiveUnit());
    return Double.isNaN(fall / size) ? Double.POSITIVE_INFINITY : fall / size;
  }

  private static double room(double value, double bound, double unit) {
    return Math.min(Math.abs(value - bound), unit + Math.abs(value));
  }

  private static double breach(double value, double lower, double upper, double size) {
    return Math.max(lower - value, value - upper) / (1 + size);
  }
}
