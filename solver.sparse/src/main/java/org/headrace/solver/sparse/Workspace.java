package org.headrace.solver.sparse;

import org.headrace.api.solver.Problem;

/** The analysis of one pattern, with the storage that both methods share. */
final class Workspace {
  final ScaledProblem problem;
  final NewtonSystem system;
  final Iterate point;
  final Termination termination;
  private boolean hasUnits;

  /** {@code thorough} is as in {@link Ordering#of}. */
  Workspace(Problem pattern, double tolerance, boolean thorough) {
    problem = new ScaledProblem(pattern);
    system = new NewtonSystem(problem, thorough);
    point = new Iterate(problem);
    termination = new Termination(point, tolerance);
  }

  /** Takes the numbers of a problem with this pattern, and tells whether it is convex. */
  boolean load(Problem given, boolean newUnits) {
    problem.load(given);
    if (newUnits || !hasUnits) {
      problem.chooseUnits(given);
      hasUnits = true;
    }
    problem.scale();

    point.findSides();
    return system.isConvex();
  }
}
