package org.headrace.api.solver;

import java.util.List;
import java.util.Optional;

/** Finds the faults that show in a problem without solving it. */
public final class Screening {
  private Screening() {}

  /** The answer to a problem with a NaN, an infinite coefficient or crossed bounds; else empty. */
  public static Optional<Solution> fault(Problem problem) {
    if (!Double.isFinite(problem.constant())) {
      return invalid("the objective's constant", problem.constant());
    }
    for (int variable = 0; variable < problem.variables(); variable++) {
      if (!Double.isFinite(problem.cost(variable))) {
        return invalid("the cost of " + problem.variableLabel(variable), problem.cost(variable));
      }
      if (!isRange(problem.lower(variable), problem.upper(variable))) {
        return badRange(
            problem.variableLabel(variable), problem.lower(variable), problem.upper(variable));
      }
    }
    for (int row = 0; row < problem.rows(); row++) {
      if (!isRange(problem.rowLower(row), problem.rowUpper(row))) {
        return badRange(problem.rowLabel(row), problem.rowLower(row), problem.rowUpper(row));
      }
    }
    Problem.Entries terms = problem.terms();
    int term = firstNotFinite(terms);
    if (term >= 0) {
      Label variable = problem.variableLabel(terms.column(term));
      return invalid(
          "the coefficient of " + variable + " in " + problem.rowLabel(terms.row(term)),
          terms.value(term));
    }
    Problem.Entries quadratic = problem.quadratic();
    int product = firstNotFinite(quadratic);
    if (product >= 0) {
      return invalid(
          "a quadratic cost of " + problem.variableLabel(quadratic.row(product)),
          quadratic.value(product));
    }
    return Optional.empty();
  }

  /** The answer to a problem whose Q is not positive semidefinite. */
  public static Solution nonConvex() {
    return Solution.builder(Status.NON_CONVEX)
        .message("the quadratic cost curves downward in some direction")
        .build();
  }

  private static int firstNotFinite(Problem.Entries entries) {
    for (int entry = 0; entry < entries.size(); entry++) {
      if (!Double.isFinite(entries.value(entry))) {
        return entry;
      }
    }
    return -1;
  }

  private static boolean isRange(double lower, double upper) {
    return lower <= upper && lower < Double.POSITIVE_INFINITY && upper > Double.NEGATIVE_INFINITY;
  }

  private static Optional<Solution> badRange(Label label, double lower, double upper) {
    if (Double.isNaN(lower) || Double.isNaN(upper)) {
      return invalid("a bound of " + label, Double.NaN);
    }
    return Optional.of(
        Solution.builder(Status.INFEASIBLE)
            .conflict(List.of(label))
            .message(label + " cannot be at least " + lower + " and at most " + upper)
            .build());
  }

  private static Optional<Solution> invalid(String what, double value) {
    return Optional.of(Solution.builder(Status.INVALID).message(what + " is " + value).build());
  }
}
