package org.headrace.api.solver;

import java.util.Arrays;

/**
 * Units in which a problem's coefficients, bounds and costs are near one. They are powers of two,
 * so scaling rounds nothing. One instance serves problem after problem, and keeps its arrays.
 */
public final class Scaling {
  /** Passes that bring the geometric mean of each row and column to one. */
  private static final int MEAN_PASSES = 6;

  /** Passes that then bring the largest entry of each to one (Ruiz's equilibration). */
  private static final int PEAK_PASSES = 2;

  /** An entry this many binary orders below the largest of its row is noise, and has no say. */
  private static final int NOISE = 34;

  /** The say that the width between an item's bounds has in its unit, beside one entry's. */
  private static final double BOUND_WEIGHT = 1.5;

  /** A bound of this size says nothing about the size of what it bounds. */
  private static final double NO_BOUND = 1e15;

  /** The binary logarithm of the unit of each variable, then of each row. */
  private double[] order = {};

  private double[] sum = {};
  private double[] count = {};
  private double[] peak = {};
  private int variables;
  private int objectiveOrder;

  /** Chooses the units for a problem. Until then, every unit is one. */
  public void fit(Problem problem) {
    variables = problem.variables();
    if (order.length != variables + problem.rows()) {
      order = new double[variables + problem.rows()];
      sum = new double[order.length];
      count = new double[order.length];
      peak = new double[order.length];
    }
    Problem.Entries terms = problem.terms();
    Arrays.fill(order, 0);
    Arrays.fill(peak, Double.MIN_EXPONENT + NOISE);
    for (int entry = 0; entry < terms.size(); entry++) {
      int row = variables + terms.row(entry);
      peak[row] = Math.max(peak[row], Math.getExponent(terms.value(entry)));
    }
    for (int pass = 0; pass < MEAN_PASSES; pass++) {
      double typical = typicalBound(problem);
      centre(problem, true, typical);
      centre(problem, false, typical);
    }
    for (int pass = 0; pass < PEAK_PASSES; pass++) {
      levelPeaks(terms);
    }
    double shift = typicalBound(problem);
    for (int item = 0; item < order.length; item++) {
      order[item] = Math.rint(order[item] + shift);
    }
    objectiveOrder = (int) Math.rint(typicalCost(problem));
  }

  /** The size of one scaled unit of a variable, in the problem's own units. */
  public double variableUnit(int variable) {
    return unit(variable);
  }

  public double rowUnit(int row) {
    return unit(variables + row);
  }

  public double objectiveUnit() {
    return Math.scalb(1.0, objectiveOrder);
  }

  private double unit(int item) {
    return order.length == 0 ? 1 : Math.scalb(1.0, (int) order[item]);
  }

  /** Gives each row, or each variable, the unit that suits the units of those that it meets. */
  private void centre(Problem problem, boolean rows, double typical) {
    Problem.Entries terms = problem.terms();
    Arrays.fill(sum, 0);
    Arrays.fill(count, 0);
    for (int entry = 0; entry < terms.size(); entry++) {
      int row = variables + terms.row(entry);
      int column = terms.column(entry);
      int exponent = Math.getExponent(terms.value(entry));
      if (exponent > peak[row] - NOISE) {
        sum[rows ? row : column] += rows ? order[column] + exponent : order[row] - exponent;
        count[rows ? row : column]++;
      }
    }
    for (int item = 0; item < order.length; item++) {
      if (count[item] > 0) {
        double bound = boundOrder(problem, item, true);
        order[item] =
            Double.isNaN(bound)
                ? sum[item] / count[item]
                : (sum[item] + BOUND_WEIGHT * (bound - typical)) / (count[item] + BOUND_WEIGHT);
      }
    }
  }

  private void levelPeaks(Problem.Entries terms) {
    Arrays.fill(peak, Double.NEGATIVE_INFINITY);
    for (int entry = 0; entry < terms.size(); entry++) {
      if (terms.value(entry) != 0) {
        int row = variables + terms.row(entry);
        int column = terms.column(entry);
        double size = Math.getExponent(terms.value(entry)) + order[column] - order[row];
        peak[row] = Math.max(peak[row], size);
        peak[column] = Math.max(peak[column], size);
      }
    }
    for (int item = 0; item < order.length; item++) {
      if (Double.isFinite(peak[item])) {
        order[item] += (item < variables ? -0.5 : 0.5) * peak[item];
      }
    }
  }

  /** The binary order of an item's bound, or of the width of two; NaN if they tell nothing. */
  private double boundOrder(Problem problem, int item, boolean widthOnly) {
    double lower = item < variables ? problem.lower(item) : problem.rowLower(item - variables);
    double upper = item < variables ? problem.upper(item) : problem.rowUpper(item - variables);
    double size = upper - lower;
    if (!widthOnly && ((size == 0 && item >= variables) || size >= NO_BOUND)) {
      size = Math.min(Math.abs(lower), Math.abs(upper));
    }
    int exponent = Math.getExponent(size);
    return size < NO_BOUND && exponent - order[item] > -NOISE ? exponent : Double.NaN;
  }

  /** The mean binary order of the bounds, in the present units. */
  private double typicalBound(Problem problem) {
    double total = 0;
    int sizes = 0;
    for (int item = 0; item < order.length; item++) {
      double bound = boundOrder(problem, item, false);
      if (!Double.isNaN(bound)) {
        total += bound - order[item];
        sizes++;
      }
    }
    return total / Math.max(1, sizes);
  }

  /** The mean binary order of what one unit of a variable costs. */
  private double typicalCost(Problem problem) {
    for (int variable = 0; variable < variables; variable++) {
      sum[variable] = Math.abs(problem.cost(variable));
    }
    Problem.Entries quadratic = problem.quadratic();
    for (int entry = 0; entry < quadratic.size(); entry++) {
      int row = quadratic.row(entry);
      if (row == quadratic.column(entry)) {
        sum[row] += Math.abs(quadratic.value(entry)) * variableUnit(row);
      }
    }
    double total = 0;
    int sizes = 0;
    for (int variable = 0; variable < variables; variable++) {
      if (sum[variable] > 0 && problem.lower(variable) < problem.upper(variable)) {
        total += Math.getExponent(sum[variable]) + order[variable];
        sizes++;
      }
    }
    return total / Math.max(1, sizes);
  }
}
