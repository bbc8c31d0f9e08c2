package org.headrace.study.calibration.routing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;

/**
 * A linear regression in which a noisy column may have an instrument, and a coefficient may be held
 * towards zero. Its intervals come from leaving out groups of windows, since neighbouring rows err
 * together and would make the textbook intervals far too narrow.
 */
final class Regression {
  private static final int MAX_GROUPS = 20;
  private static final double COLLINEAR = 1e-10;

  private final double[] response;
  private final List<double[]> columns = new ArrayList<>();
  private final List<double[]> instruments = new ArrayList<>();
  private final List<Double> penalties = new ArrayList<>();

  Regression(double[] response) {
    this.response = response;
  }

  /** Adds a column whose coefficient c costs {@code penalty * c^2}, and returns its number. */
  int add(double[] column, double[] instrument, double penalty) {
    columns.add(column);
    instruments.add(instrument);
    penalties.add(penalty);
    return columns.size() - 1;
  }

  /** The coefficients; empty if the columns are collinear. */
  Optional<double[]> fit() {
    return solve(moments(0, response.length));
  }

  double[] residuals(double[] coefficients) {
    double[] residuals = response.clone();
    for (int j = 0; j < coefficients.length; j++) {
      double[] column = columns.get(j);
      for (int row = 0; row < residuals.length; row++) {
        residuals[row] -= coefficients[j] * column[row];
      }
    }
    return residuals;
  }

  /** The sum of squared residuals and penalties at the fit; infinite if there is none. */
  double cost() {
    return fit().map(this::cost).orElse(Double.POSITIVE_INFINITY);
  }

  private double cost(double[] coefficients) {
    double cost = squares(residuals(coefficients));
    for (int j = 0; j < coefficients.length; j++) {
      cost += penalties.get(j) * coefficients[j] * coefficients[j];
    }
    return cost;
  }

  /** Half the width of each coefficient's 95% interval, by the jackknife; infinite if unsettled. */
  double[] margins(Windows windows) {
    int groups = Math.min(MAX_GROUPS, windows.count());
    double[][] whole = moments(0, response.length);
    double[] unsettled = new double[columns.size()];
    Arrays.fill(unsettled, Double.POSITIVE_INFINITY);
    List<double[]> fits = new ArrayList<>();
    for (int group = 0; group < groups; group++) {
      int from = windows.firstRow(group * windows.count() / groups);
      int to = windows.firstRow((group + 1) * windows.count() / groups);
      Optional<double[]> rest =
          solve(
              MatrixUtils.createRealMatrix(whole)
                  .subtract(MatrixUtils.createRealMatrix(moments(from, to)))
                  .getData());
      if (rest.isEmpty()) {
        return unsettled;
      }
      fits.add(rest.get());
    }
    double student = new TDistribution(null, groups - 1.0).inverseCumulativeProbability(0.975);
    double[] margins = new double[columns.size()];
    Arrays.setAll(margins, j -> student * jackknifeError(fits, j));
    return margins;
  }

  static double squares(double[] values) {
    return dot(values, values, 0, values.length);
  }

  static double dot(double[] first, double[] second, int from, int to) {
    double sum = 0;
    for (int row = from; row < to; row++) {
      sum += first[row] * second[row];
    }
    return sum;
  }

  private static double jackknifeError(List<double[]> fits, int coefficient) {
    double mean = fits.stream().mapToDouble(fit -> fit[coefficient]).sum() / fits.size();
    double spread = fits.stream().mapToDouble(fit -> Math.pow(fit[coefficient] - mean, 2)).sum();
    return Math.sqrt(spread * (fits.size() - 1) / fits.size());
  }

  /** For each instrument, its products with each column and then with the response. */
  private double[][] moments(int from, int to) {
    int size = columns.size();
    double[][] moments = new double[size][size + 1];
    for (int i = 0; i < size; i++) {
      for (int j = 0; j <= size; j++) {
        moments[i][j] = dot(instruments.get(i), j < size ? columns.get(j) : response, from, to);
      }
    }
    return moments;
  }

  private Optional<double[]> solve(double[][] moments) {
    int size = columns.size();
    double[] norms = new double[size];
    Arrays.setAll(norms, i -> Math.sqrt(moments[i][i] + penalties.get(i)));
    if (!Arrays.stream(norms).allMatch(norm -> norm > 0)) {
      return Optional.empty();
    }
    double[][] scaled = new double[size][size];
    double[] right = new double[size];
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        scaled[i][j] = i == j ? 1 : moments[i][j] / (norms[i] * norms[j]);
      }
      right[i] = moments[i][size] / norms[i];
    }
    DecompositionSolver solver =
        new LUDecomposition(MatrixUtils.createRealMatrix(scaled), COLLINEAR).getSolver();
    return solver.isNonSingular()
        ? Optional.of(
            solver
                .solve(new ArrayRealVector(right))
                .ebeDivide(new ArrayRealVector(norms))
                .toArray())
        : Optional.empty();
  }
}
