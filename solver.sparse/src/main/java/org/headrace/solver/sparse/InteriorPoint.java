package org.headrace.solver.sparse;

import org.headrace.api.solver.Problem;
import org.headrace.api.solver.SolverLimits;
import org.headrace.api.solver.Status;

/** A primal-dual interior-point method, with all the storage that one pattern needs. */
final class InteriorPoint {
  /** An attempt ends after this many iterations in which no measure has halved. */
  private static final int PATIENCE = 30;

  /** Complementarity this far below the residuals has run ahead of them, and seldom recovers. */
  private static final double SPENT = 1e-4;

  private static final int PATIENCE_WHEN_SPENT = 4;

  /** How many tolerances a residual may be, once rounding keeps it from falling. */
  private static final double ROUNDING_ALLOWANCE = 100;

  private final double tolerance;
  private final ScaledProblem problem;
  private final NewtonSystem system;
  private final Iterate point;
  private final StartingPoint start;
  private final Step step;
  private final Termination termination;
  private boolean hasUnits;
  private Care care = Care.QUICK;
  private int iterations;

  /** Orders and analyses the pattern. */
  InteriorPoint(Problem pattern, double tolerance) {
    this.tolerance = tolerance;
    problem = new ScaledProblem(pattern);
    system = new NewtonSystem(problem);
    point = new Iterate(problem);
    start = new StartingPoint(point, system);
    step = new Step(point, system);
    termination = new Termination(point);
  }

  boolean fits(Problem given) {
    return problem.hasPattern(given);
  }

  /** Takes the numbers of a problem that fits, and tells whether it is convex. */
  boolean load(Problem given, boolean newUnits) {
    problem.load(given);
    if (newUnits || !hasUnits) {
      problem.chooseUnits(given);
      hasUnits = true;
    }
    problem.scale();
    system.load();
    point.findSides();
    return system.isConvex();
  }

  void startCold(Care wanted) {
    care = wanted;
    start.cold();
  }

  void startFrom(LastAnswer last, int[] variableFrom, int[] rowFrom) {
    care = Care.QUICK;
    start.warm(last, variableFrom, rowFrom);
  }

  /** Iterates from the starting point until there is an answer, a limit or a stall. */
  Status run(int allowed, SolverLimits limits, long startNanos) {
    double best = Double.POSITIVE_INFINITY;
    int lastProgress = 0;
    for (iterations = 0; ; iterations++) {
      point.evaluate();
      termination.measure();
      if (termination.gap <= tolerance && isFeasible() && termination.dualError() <= tolerance) {
        return Status.OPTIMAL;
      }
      if (termination.infeasible) {
        return Status.INFEASIBLE;
      }
      double distance = point.complementarity + termination.primal + termination.dual;
      if (distance < best / 2) {
        best = distance;
        lastProgress = iterations;
      }
      boolean spent = point.complementarity < SPENT * distance;
      if (iterations - lastProgress >= 2 && isAsGoodAsItGets()) {
        return Status.OPTIMAL;
      }
      if (!Double.isFinite(distance)
          || iterations - lastProgress > (spent ? PATIENCE_WHEN_SPENT : PATIENCE)) {
        return Status.NUMERICAL_FAILURE;
      }
      if (iterations >= allowed) {
        return Status.ITERATION_LIMIT;
      }
      if (limits.isLate(startNanos)) {
        return Status.TIME_LIMIT;
      }
      step.take(care);
    }
  }

  /** Whether a point that has stopped improving is the optimum of a problem all but the same. */
  private boolean isAsGoodAsItGets() {
    return termination.backwardGap <= tolerance
        && termination.primalError() <= ROUNDING_ALLOWANCE * tolerance
        && termination.dualError() <= ROUNDING_ALLOWANCE * tolerance;
  }

  boolean isFeasible() {
    return termination.primalError() <= tolerance && Double.isFinite(termination.gap);
  }

  Iterate point() {
    return point;
  }

  int iterations() {
    return iterations;
  }
}
