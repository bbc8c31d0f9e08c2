package org.headrace.api.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.headrace.api.BadInputException;

/**
 * A linear fit that tells the user why rows cannot settle it: too few of them, a term that never
 * varies, or a term that the others already explain. It never gives NaN.
 */
public final class LeastSquares {
  private static final int ROWS_PER_TERM = 3;

  /** A term is collinear when the terms before it leave less than this share of its spread. */
  private static final double INDEPENDENT_SHARE = 1e-5;

  private final String subject;
  private final double[] response;
  private final List<String> names = new ArrayList<>();
  private final List<double[]> columns = new ArrayList<>();
  private final boolean hasConstant;

  private LeastSquares(
      String subject, int rows, IntToDoubleFunction response, boolean hasConstant) {
    this.subject = subject;
    this.response = new double[rows];
    this.hasConstant = hasConstant;
    Arrays.setAll(this.response, response);
  }

  /**
   * Starts a fit whose first coefficient is a constant.
   *
   * @param subject completes "cannot fit ...", as in "the linear tailrace of plant WEL"
   */
  public static LeastSquares withConstant(String subject, int rows, IntToDoubleFunction response) {
    return new LeastSquares(subject, rows, response, true).term("a constant", row -> 1);
  }

  /** Starts a fit with no constant; the subject is as in {@link #withConstant}. */
  public static LeastSquares throughZero(String subject, int rows, IntToDoubleFunction response) {
    return new LeastSquares(subject, rows, response, false);
  }

  /** Adds a regressor, with the name that a message would give it. */
  public LeastSquares term(String name, IntToDoubleFunction values) {
    double[] column = new double[response.length];
    Arrays.setAll(column, values);
    names.add(name);
    columns.add(column);
    return this;
  }

  /**
   * The coefficients, in the order of the terms.
   *
   * @throws BadInputException naming the subject and the cause, if the rows cannot settle them
   */
  public double[] solve() {
    int terms = columns.size();
    if (response.length < ROWS_PER_TERM * terms) {
      throw refusal(
          "there are too few usable rows: "
              + response.length
              + ", where it needs "
              + ROWS_PER_TERM * terms);
    }
    // Modified Gram-Schmidt takes the terms in turn, so it can name the one at fault.
    double[][] basis = new double[terms][];
    double[][] triangle = new double[terms][];
    for (int term = 0; term < terms; term++) {
      double[] rest = columns.get(term).clone();
      triangle[term] = project(rest, basis, term);
      double length = Math.sqrt(dot(rest, rest));
      checkIndependent(term, triangle[term], length);
      triangle[term][term] = length;
      basis[term] = new double[rest.length];
      Arrays.setAll(basis[term], row -> rest[row] / length);
    }
    double[] coefficients = Arrays.copyOf(project(response.clone(), basis, terms), terms);
    for (int term = terms - 1; term >= 0; term--) {
      coefficients[term] /= triangle[term][term];
      for (int earlier = 0; earlier < term; earlier++) {
        coefficients[earlier] -= triangle[term][earlier] * coefficients[term];
      }
    }
    if (!Arrays.stream(coefficients).allMatch(Double::isFinite)) {
      throw refusal("a row has a missing or an endless value");
    }
    return coefficients;
  }

  /** Takes the first directions of the basis out of a column, and returns how much of each. */
  private static double[] project(double[] column, double[][] basis, int directions) {
    double[] shares = new double[directions + 1];
    for (int i = 0; i < directions; i++) {
      double[] direction = basis[i];
      double share = dot(direction, column);
      for (int row = 0; row < column.length; row++) {
        column[row] -= share * direction[row];
      }
      shares[i] = share;
    }
    return shares;
  }

  private void checkIndependent(int term, double[] explained, double left) {
    double size = Math.sqrt(dot(explained, explained) + left * left);
    double[] varying = Arrays.copyOfRange(explained, hasConstant ? 1 : 0, explained.length);
    double spread = Math.sqrt(dot(varying, varying) + left * left);
    if (spread <= 1e-10 * size) {
      throw refusal(names.get(term) + " is constant in all " + response.length + " rows");
    }
    if (left <= INDEPENDENT_SHARE * spread) {
      String others = String.join(" and ", names.subList(hasConstant ? 1 : 0, term));
      throw refusal(names.get(term) + " is collinear with " + others);
    }
  }

  private static double dot(double[] first, double[] second) {
    double sum = 0;
    for (int i = 0; i < first.length; i++) {
      sum += first[i] * second[i];
    }
    return sum;
  }

  private BadInputException refusal(String cause) {
    return new BadInputException(
        "cannot fit "
            + subject
            + ": "
            + cause
            + ". Use a longer or more varied record, or a simpler model.");
  }
}
