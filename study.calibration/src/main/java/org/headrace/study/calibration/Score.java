package org.headrace.study.calibration;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * How well modelled values match recorded ones.
 *
 * @param bias the mean of modelled less recorded
 * @param explained R2: one less the squared error over the variance of the recorded values
 */
public record Score(int rows, double rmse, double bias, double explained) {
  /** Scores the rows that pass a test. With none, every figure is NaN. */
  public static Score of(double[] modelled, double[] recorded, IntPredicate counted) {
    int[] rows = IntStream.range(0, recorded.length).filter(counted).toArray();
    double mean = Arrays.stream(rows).mapToDouble(row -> recorded[row]).sum() / rows.length;
    double error = 0;
    double squared = 0;
    double spread = 0;
    for (int row : rows) {
      double residual = modelled[row] - recorded[row];
      error += residual;
      squared += residual * residual;
      spread += (recorded[row] - mean) * (recorded[row] - mean);
    }
    return new Score(
        rows.length,
        Math.sqrt(squared / rows.length),
        error / rows.length,
        spread > 0 ? 1 - squared / spread : Double.NaN);
  }

  public static Score of(double[] modelled, double[] recorded) {
    return of(modelled, recorded, row -> true);
  }
}
