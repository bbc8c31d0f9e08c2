package org.headrace.api.solver;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/** The best point found so far whose integers are whole. */
final class Incumbent {
  /** As {@link Residuals#infeasibility} measures it. */
  private static final double FEASIBLE = 1e-7;

  /** A gap that counts as closed even if the objective is zero. */
  private static final double ABSOLUTE_GAP = 1e-10;

  /** Nearest, up and down: a flag that a relaxation barely raises often has to go all the way. */
  private static final List<DoubleUnaryOperator> ROUNDINGS =
      List.of(
          Math::rint,
          value -> Math.ceil(value - Relaxation.WHOLE),
          value -> Math.floor(value + Relaxation.WHOLE));

  private final Problem problem;
  private final int[] integers;
  private final double gap;
  private double[] values = {};
  private double objective = Double.POSITIVE_INFINITY;

  Incumbent(Problem problem, int[] integers, double gap) {
    this.problem = problem;
    this.integers = integers;
    this.gap = gap;
  }

  /** Rounds the integers of a relaxed point each way, and keeps what is feasible and better. */
  void offer(Solution relaxed) {
    for (DoubleUnaryOperator rounding : ROUNDINGS) {
      double[] point = new double[problem.variables()];
      Arrays.setAll(point, relaxed::value);
      for (int variable : integers) {
        // Adding zero turns -0.0 into 0.0.
        point[variable] = rounding.applyAsDouble(point[variable]) + 0.0;
      }
      double cost = Residuals.objective(problem, variable -> point[variable]);
      if (cost < objective
          && Residuals.infeasibility(problem, variable -> point[variable]) <= FEASIBLE) {
        objective = cost;
        values = point;
      }
    }
  }

  boolean exists() {
    return objective < Double.POSITIVE_INFINITY;
  }

  /** Whether a node with this bound is not worth searching. */
  boolean rulesOut(double bound) {
    return exists() && objective - bound <= gap * Math.abs(objective) + ABSOLUTE_GAP;
  }

  double objective() {
    return objective;
  }

  double[] values() {
    return values;
  }
}
