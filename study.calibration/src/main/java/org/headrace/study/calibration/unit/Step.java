package org.headrace.study.calibration.unit;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.stat.regression.OLSMultipleLinearRegression;
import org.headrace.api.model.LeastSquares;

/**
 * One step of the unit model: {@code response = constant + slope * regressor + drift * t}.
 *
 * @param drift for each second
 */
record Step(
    Coefficient constant,
    Coefficient slope,
    Coefficient drift,
    ToDoubleFunction<UnitRow> regressor,
    ToDoubleFunction<UnitRow> response) {
  private static final int TERMS = 3;

  /** Fits rows that are in the order of time. The subject and the name are for messages. */
  static Step fit(
      String subject,
      List<UnitRow> rows,
      String name,
      ToDoubleFunction<UnitRow> regressor,
      ToDoubleFunction<UnitRow> response) {
    double[] recorded = rows.stream().mapToDouble(response).toArray();
    double[][] terms =
        rows.stream()
            .map(row -> new double[] {regressor.applyAsDouble(row), row.elapsed()})
            .toArray(double[][]::new);
    // This refuses, by name, the rows that the library's regression would turn into NaN.
    double[] values =
        LeastSquares.withConstant(subject, rows.size(), row -> recorded[row])
            .term(name, row -> terms[row][0])
            .term("time", row -> terms[row][1])
            .solve();
    OLSMultipleLinearRegression regression = new OLSMultipleLinearRegression();
    regression.newSampleData(recorded, terms);
    double[] errors = regression.estimateRegressionParametersStandardErrors();
    double[] residuals = regression.estimateResiduals();
    double[][] inverse = regression.estimateRegressionParametersVariance();
    Coefficient[] fitted = new Coefficient[TERMS];
    Arrays.setAll(
        fitted,
        term -> {
          double[] weights = inverse[term];
          double[] pulls = new double[rows.size()];
          Arrays.setAll(
              pulls,
              row ->
                  residuals[row]
                      * (weights[0] + weights[1] * terms[row][0] + weights[2] * terms[row][1]));
          return new Coefficient(
              values[term], errors[term], NeweyWest.error(pulls), rows.size() - TERMS);
        });
    return new Step(fitted[0], fitted[1], fitted[2], regressor, response);
  }

  double predict(UnitRow row) {
    return constantAt(row) + slope.value() * regressor.applyAsDouble(row);
  }

  /** The constant, with the drift up to this row's time. */
  double constantAt(UnitRow row) {
    return constant.value() + drift.value() * row.elapsed();
  }
}
