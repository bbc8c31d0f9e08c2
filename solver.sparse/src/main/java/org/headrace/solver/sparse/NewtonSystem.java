package org.headrace.solver.sparse;

import java.util.Arrays;

/**
 * The linear system of one iteration. Its pattern does not depend on the bounds, which are folded
 * into the diagonal as a stiffness S for each item:
 *
 * <pre>
 *   [ Q + S    A'   ] [  dx ]
 *   [   A    -1 / S ] [ -dy ]
 * </pre>
 */
final class NewtonSystem {
  /** A diagonal that holds its unknown at zero: that of a fixed variable, or of a free row. */
  static final double RIGID = 1e60;

  /** Curvature down to minus this share of a variable's own is taken as rounding in the data. */
  private static final double CONVEXITY_MARGIN = 1e-7;

  private static final double ACCURATE = 1e-12;

  /** The diagonal, without Q and the regularisation. Set it before {@link #factor}. */
  final double[] diagonal;

  private final ScaledProblem problem;
  final Ldl ldl;
  private final int[] termEntry;
  private final int[] quadraticEntry;
  private final int[] diagonalEntry;

  private final double[] residual;

  NewtonSystem(ScaledProblem problem, boolean thorough) {
    this.problem = problem;
    int[][] neighbours = Graph.neighbours(problem.items, problem.terms, problem.quadratic);
    FactorPattern pattern = new FactorPattern(Ordering.of(neighbours, thorough));
    ldl = new Ldl(pattern, problem.variables);
    termEntry = entries(pattern, problem.terms);
    quadraticEntry = entries(pattern, problem.quadratic);
    diagonalEntry = new int[problem.items];
    Arrays.setAll(diagonalEntry, item -> pattern.entry(item, item));

    diagonal = new double[problem.items];
    residual = new double[problem.items];
  }

  private static int[] entries(FactorPattern pattern, Triplets part) {
    int[] entries = new int[part.row.length];
    Arrays.setAll(entries, k -> pattern.entry(part.row[k], part.column[k]));
    return entries;
  }

  /** Whether Q is positive semidefinite in the variables that can move. */
  boolean isConvex() {
    Triplets quadratic = problem.quadratic;
    Arrays.fill(residual, 0);
    Arrays.fill(diagonal, 0);
    for (int k = 0; k < quadraticEntry.length; k++) {
      if (quadratic.row[k] == quadratic.column[k]) {
        diagonal[quadratic.row[k]] += quadratic.value[k];
      } else {
        residual[quadratic.row[k]] += Math.abs(quadratic.value[k]);
        residual[quadratic.column[k]] += Math.abs(quadratic.value[k]);
      }
    }
    boolean dominant = true;
    for (int variable = 0; variable < problem.variables; variable++) {
      double own = diagonal[variable];
      double margin = CONVEXITY_MARGIN * Math.abs(own);
      dominant &= own + margin >= residual[variable];
      diagonal[variable] = problem.isFixed(variable) ? RIGID : margin;
    }
    // With the rows cut loose, the variables' pivots are those of Q alone.
    Arrays.fill(diagonal, problem.variables, problem.items, -RIGID);
    return dominant || factor(1e-20, 1e-20) == 0;
  }

  /** Factorises with these regularisations, and returns how many pivots rounding had spoilt. */
  int factor(double primal, double dual) {
    double[] value = ldl.value;
    Arrays.fill(value, 0);
    problem.terms.addTo(value, termEntry);
    problem.quadratic.addTo(value, quadraticEntry);
    for (int item = 0; item < problem.variables; item++) {
      value[diagonalEntry[item]] += diagonal[item] + primal;
    }
    for (int item = problem.variables; item < problem.items; item++) {
      value[diagonalEntry[item]] = diagonal[item] - dual;
    }
    return ldl.factor(Math.min(primal, dual));
  }

  /** Solves, then refines towards the unregularised system for as long as that pays. */
  void solve(double[] right, double[] answer, int refinements) {
    ldl.solve(right, answer);
    if (refinements == 0) {
      return;
    }
    double[] refined = new double[answer.length];
    double error = error(right, answer);
    for (int round = 0; round < refinements && error > ACCURATE; round++) {
      ldl.solve(residual, refined);
      for (int item = 0; item < refined.length; item++) {
        refined[item] += answer[item];
      }
      double before = error;
      error = error(right, refined);
      if (error < before) {
        System.arraycopy(refined, 0, answer, 0, refined.length);
      }
      if (!(error < before / 2)) {
        return;
      }
    }
  }

  /** Sets the residual of an answer, and returns its largest entry. */
  private double error(double[] right, double[] answer) {
    for (int item = 0; item < residual.length; item++) {
      residual[item] = diagonal[item] * answer[item];
    }
    problem.addProduct(answer, residual);
    double largest = 0;
    for (int item = 0; item < residual.length; item++) {
      residual[item] = right[item] - residual[item];
      largest = Math.max(largest, Math.abs(residual[item]));
    }
    return largest;
  }
}
