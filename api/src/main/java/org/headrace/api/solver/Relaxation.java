package org.headrace.api.solver;

import java.util.Arrays;
import java.util.stream.IntStream;

/** A problem with its integers made continuous, and with bounds that a search may narrow. */
final class Relaxation implements Problem {
  /** A value this close to a whole number is taken as one. */
  static final double WHOLE = 1e-6;

  private static final int MOST_PASSES = 30;

  private final Problem problem;
  private final int[] integers;
  private final double[] lower;
  private final double[] upper;

  /** The least and the most that each row can be, within the summed bounds. */
  private final double[] least;

  private final double[] most;
  private final double[] summedLower;
  private final double[] summedUpper;

  Relaxation(Problem problem) {
    this.problem = problem;
    integers = IntStream.range(0, problem.variables()).filter(problem::isInteger).toArray();
    lower = new double[problem.variables()];
    upper = new double[lower.length];
    summedLower = new double[lower.length];
    summedUpper = new double[lower.length];
    least = new double[problem.rows()];
    most = new double[problem.rows()];
    reset();
  }

  int[] integers() {
    return integers;
  }

  /** Goes back to the problem's own bounds. */
  void reset() {
    Arrays.setAll(lower, problem::lower);
    Arrays.setAll(upper, problem::upper);
    for (int variable : integers) {
      lower[variable] = Math.ceil(lower[variable] - WHOLE) + 0.0;
      upper[variable] = Math.floor(upper[variable] + WHOLE);
    }
  }

  void narrow(int variable, double min, double max) {
    lower[variable] = Math.max(lower[variable], min);
    upper[variable] = Math.min(upper[variable], max);
  }

  /** Narrows the integers to what each row leaves possible; false if nothing is. */
  boolean propagate() {
    boolean changed = true;
    for (int pass = 0; pass < MOST_PASSES && changed; pass++) {
      sumExtremes();
      changed = false;
      Entries terms = problem.terms();
      for (int entry = 0; entry < terms.size(); entry++) {
        int variable = terms.column(entry);
        if (problem.isInteger(variable) && terms.value(entry) != 0) {
          changed |= tighten(terms.row(entry), variable, terms.value(entry));
          if (lower[variable] > upper[variable]) {
            return false;
          }
        }
      }
    }
    return Arrays.stream(integers).allMatch(variable -> lower[variable] <= upper[variable]);
  }

  private void sumExtremes() {
    System.arraycopy(lower, 0, summedLower, 0, lower.length);
    System.arraycopy(upper, 0, summedUpper, 0, upper.length);
    Arrays.fill(least, 0);
    Arrays.fill(most, 0);
    Entries terms = problem.terms();
    for (int entry = 0; entry < terms.size(); entry++) {
      double coefficient = terms.value(entry);
      int variable = terms.column(entry);
      if (coefficient != 0) {
        least[terms.row(entry)] += coefficient * (coefficient > 0 ? lower : upper)[variable];
        most[terms.row(entry)] += coefficient * (coefficient > 0 ? upper : lower)[variable];
      }
    }
  }

  /** A term can leave its own extreme by no more than the room that the row has left. */
  private boolean tighten(int row, int variable, double coefficient) {
    double rise = reach(problem.rowUpper(row) - least[row], least[row], coefficient);
    double fall = reach(most[row] - problem.rowLower(row), most[row], coefficient);
    double min = summedUpper[variable] - (coefficient > 0 ? fall : rise);
    double max = summedLower[variable] + (coefficient > 0 ? rise : fall);
    boolean changed = min > lower[variable] || max < upper[variable];
    narrow(variable, min, max);
    return changed;
  }

  private static double reach(double room, double sum, double coefficient) {
    return Math.floor((room + WHOLE * (1 + Math.abs(sum))) / Math.abs(coefficient) + WHOLE);
  }

  @Override
  public int variables() {
    return lower.length;
  }

  @Override
  public int rows() {
    return least.length;
  }

  @Override
  public double lower(int variable) {
    return lower[variable];
  }

  @Override
  public double upper(int variable) {
    return upper[variable];
  }

  @Override
  public double cost(int variable) {
    return problem.cost(variable);
  }

  @Override
  public boolean isInteger(int variable) {
    return false;
  }

  @Override
  public double constant() {
    return problem.constant();
  }

  @Override
  public double rowLower(int row) {
    return problem.rowLower(row);
  }

  @Override
  public double rowUpper(int row) {
    return problem.rowUpper(row);
  }

  @Override
  public Entries terms() {
    return problem.terms();
  }

  @Override
  public Entries quadratic() {
    return problem.quadratic();
  }

  @Override
  public Label variableLabel(int variable) {
    return problem.variableLabel(variable);
  }

  @Override
  public Label rowLabel(int row) {
    return problem.rowLabel(row);
  }
}
