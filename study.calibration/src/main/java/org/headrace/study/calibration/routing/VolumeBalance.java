package org.headrace.study.calibration.routing;

import java.util.Arrays;
import java.util.List;

/**
 * One pool's water balance as a regression, in volumes since the start of each window:
 *
 * <pre>inflow - outflow + arrivals = area * level + mismatch * arrivals + a straight line</pre>
 *
 * The flows are the response because they are the noisy measurement: as regressors, their noise
 * would inflate the area. The mismatch is the share by which the meter above reads higher than this
 * one, and the line takes up unrecorded inflow and steady bias.
 */
final class VolumeBalance {
  /** A mismatch of this share costs as much as the whole misfit, so it stays a meter's error. */
  private static final double LARGE_MISMATCH = 0.15;

  private final PoolRecords records;
  private final Windows windows;
  private final double[] level;
  private final double[] quietLevel;
  private final double[] localGain;
  private double mismatchPenalty = Double.POSITIVE_INFINITY;

  VolumeBalance(PoolRecords records, Windows windows) {
    this.records = records;
    this.windows = windows;
    level = windows.detrend(records.level());
    quietLevel = windows.neighbours(level);
    localGain = windows.detrend(Routing.accumulate(records.localGain(), records.step()));
  }

  Windows windows() {
    return windows;
  }

  /** The volume that has come down one reach, for each row. */
  double[] arrivals(int reach, Routing routing, double[] parameters) {
    return windows.detrend(
        routing.arrived(records.releases().get(reach), records.step(), parameters));
  }

  /** From now on lets the meters disagree, as far as a misfit of this size warrants. */
  void allowMismatch(double misfit) {
    mismatchPenalty = misfit / (LARGE_MISMATCH * LARGE_MISMATCH);
  }

  /** The regression for these arrivals. Its first coefficient is the area, in m2. */
  Regression regression(List<double[]> arrivals) {
    double[] gained = localGain.clone();
    for (double[] arrived : arrivals) {
      for (int row = 0; row < gained.length; row++) {
        gained[row] += arrived[row];
      }
    }
    Regression regression = new Regression(gained);
    regression.add(level, quietLevel, 0);
    if (Double.isFinite(mismatchPenalty)) {
      arrivals.forEach(arrived -> regression.add(arrived, arrived, mismatchPenalty));
    }
    return regression;
  }

  /** The mean square of the level about each window's line, in m2. */
  double levelVariance() {
    return Regression.squares(level) / level.length;
  }

  /** The correlation of the recorded level with the volume that the flows leave in the pool. */
  double correlation(double area, double[] residuals) {
    double[] stored = new double[level.length];
    Arrays.setAll(stored, row -> area * level[row] + residuals[row]);
    return Regression.dot(level, stored, 0, level.length)
        / Math.sqrt(Regression.squares(level) * Regression.squares(stored));
  }
}
