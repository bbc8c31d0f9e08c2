package org.headrace.study.calibration.unit;

/** A standard error that allows for residuals that are alike from one row to the next. */
final class NeweyWest {
  private static final double GREATEST_CORRELATION = 0.999;

  private NeweyWest() {}

  /** The standard error of a coefficient, given how far each row's residual pulls it. */
  static double error(double[] pulls) {
    return error(pulls, window(pulls));
  }

  /** Bartlett's weights over a window are the same as squaring each run of that many rows. */
  static double error(double[] pulls, int window) {
    double run = 0;
    double sum = 0;
    for (int end = 0; end < pulls.length + window - 1; end++) {
      run += (end < pulls.length ? pulls[end] : 0) - (end >= window ? pulls[end - window] : 0);
      sum += run * run;
    }
    return Math.sqrt(sum / window);
  }

  /** Andrews' rule for a first-order autoregression, held to a quarter of the rows. */
  private static int window(double[] pulls) {
    double together = 0;
    double alone = Double.MIN_NORMAL;
    for (int row = 1; row < pulls.length; row++) {
      together += pulls[row] * pulls[row - 1];
      alone += pulls[row - 1] * pulls[row - 1];
    }
    double correlation = Math.min(GREATEST_CORRELATION, Math.abs(together / alone));
    double persistence = 2 * correlation / (1 - correlation * correlation);
    return (int)
        Math.max(
            1,
            Math.min(
                pulls.length / 4.0,
                Math.ceil(1.1447 * Math.cbrt(persistence * persistence * pulls.length))));
  }
}
