package org.headrace.study.operation.backcast;

import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.StatUtils;

/**
 * The mean of a sample in time order, with its 95% interval; the interval is NaN for a single
 * value.
 */
record Estimate(double mean, double low, double high) {
  /**
   * Neighbouring windows share their season, so the sample counts as {@code n (1 - r) / (1 + r)}
   * independent values, where r is its correlation at lag one, if that is positive.
   */
  static Estimate of(double[] sample) {
    double mean = StatUtils.mean(sample);
    if (sample.length < 2) {
      return new Estimate(mean, Double.NaN, Double.NaN);
    }
    double variance = StatUtils.variance(sample);
    double lagged = 0;
    for (int i = 1; i < sample.length; i++) {
      lagged += (sample[i] - mean) * (sample[i - 1] - mean);
    }
    double correlation = variance > 0 ? Math.max(0, lagged / (variance * (sample.length - 1))) : 0;
    double independent = Math.max(2, sample.length * (1 - correlation) / (1 + correlation));
    double half =
        new TDistribution(independent - 1).inverseCumulativeProbability(0.975)
            * Math.sqrt(variance / independent);
    return new Estimate(mean, mean - half, mean + half);
  }
}
