package org.headrace.solver.sparse;

import java.util.Arrays;

/**
 * Chooses units in which coefficients, bounds and costs are near one. Units are powers of two, so
 * scaling rounds nothing, and a residual in scaled units is exactly that of the problem as given.
 */
final class Scaling {
  /** Passes that bring the geometric mean of each row and column to one. */
  private static final int MEAN_PASSES = 6;

  /** Passes that then bring the largest entry of each to one (Ruiz's equilibration). */
  private static final int PEAK_PASSES = 2;

  /** An entry this many binary orders below the largest of its row is noise, and has no say. */
  private static final int NOISE = 34;

  private final ScaledProblem problem;

  /** The binary logarithm of each item's unit. */
  private final double[] order;

  private final double[] sum;
  private final double[] count;
  private final double[] peak;

  Scaling(ScaledProblem problem) {
    this.problem = problem;
    order = new double[problem.items];
    sum = new double[problem.items];
    count = new double[problem.items];
    peak = new double[problem.items];
  }

  /** Sets the units of a problem that is loaded and not yet scaled. */
  void chooseUnits() {
    Triplets terms = problem.terms;
    Arrays.fill(order, 0);
    Arrays.fill(peak, Double.MIN_EXPONENT + NOISE);
    for (int entry = 0; entry < terms.value.length; entry++) {
      int row = terms.row[entry];
      peak[row] = Math.max(peak[row], Math.getExponent(terms.value[entry]));
    }
    for (int pass = 0; pass < MEAN_PASSES; pass++) {
      centre(terms.row, terms.column, 1);
      centre(terms.column, terms.row, -1);
    }
    for (int pass = 0; pass < PEAK_PASSES; pass++) {
      levelPeaks();
    }
    double shift = typicalBound();
    for (int item = 0; item < order.length; item++) {
      order[item] = Math.rint(order[item] + shift);
      problem.unit[item] = Math.scalb(1.0, (int) order[item]);
    }
    problem.objectiveUnit = Math.scalb(1.0, (int) Math.rint(typicalCost()));
  }

  /** Gives each row, or each column, the unit that suits the units of those that it meets. */
  private void centre(int[] own, int[] other, int sign) {
    Triplets terms = problem.terms;
    Arrays.fill(sum, 0);
    Arrays.fill(count, 0);
    for (int entry = 0; entry < own.length; entry++) {
      int exponent = Math.getExponent(terms.value[entry]);
      if (exponent > peak[terms.row[entry]] - NOISE) {
        sum[own[entry]] += order[other[entry]] + sign * exponent;
        count[own[entry]]++;
      }
    }
    for (int item = 0; item < order.length; item++) {
      if (count[item] > 0) {
        order[item] = sum[item] / count[item];
      }
    }
  }

  private void levelPeaks() {
    Triplets terms = problem.terms;
    Arrays.fill(peak, Double.NEGATIVE_INFINITY);
    for (int entry = 0; entry < terms.value.length; entry++) {
      if (terms.value[entry] != 0) {
        int row = terms.row[entry];
        int column = terms.column[entry];
        double size = Math.getExponent(terms.value[entry]) + order[column] - order[row];
        peak[row] = Math.max(peak[row], size);
        peak[column] = Math.max(peak[column], size);
      }
    }
    for (int item = 0; item < order.length; item++) {
      if (Double.isFinite(peak[item])) {
        order[item] += (item < problem.variables ? -0.5 : 0.5) * peak[item];
      }
    }
  }

  /** The mean binary order of the bounds: of the width where there are two. */
  private double typicalBound() {
    double total = 0;
    int sizes = 0;
    for (int item = 0; item < order.length; item++) {
      double size = problem.upper[item] - problem.lower[item];
      if (size == 0 || Double.isInfinite(size)) {
        size = Math.min(Math.abs(problem.lower[item]), Math.abs(problem.upper[item]));
      }
      if (Double.isFinite(size) && Math.getExponent(size) - order[item] > -NOISE) {
        total += Math.getExponent(size) - order[item];
        sizes++;
      }
    }
    return total / Math.max(1, sizes);
  }

  /** The mean binary order of what one unit of a variable costs. */
  private double typicalCost() {
    Triplets quadratic = problem.quadratic;
    for (int variable = 0; variable < problem.variables; variable++) {
      sum[variable] = Math.abs(problem.cost[variable]);
    }
    for (int entry = 0; entry < quadratic.value.length; entry++) {
      int row = quadratic.row[entry];
      if (row == quadratic.column[entry]) {
        sum[row] += Math.abs(quadratic.value[entry]) * problem.unit[row];
      }
    }
    double total = 0;
    int sizes = 0;
    for (int variable = 0; variable < problem.variables; variable++) {
      if (sum[variable] > 0 && !problem.isFixed(variable)) {
        total += Math.getExponent(sum[variable]) + order[variable];
        sizes++;
      }
    }
    return total / Math.max(1, sizes);
  }
}
