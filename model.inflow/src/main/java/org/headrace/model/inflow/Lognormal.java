package org.headrace.model.inflow;

import java.time.Month;
import java.time.format.TextStyle;
import java.util.Locale;
import org.headrace.api.inflow.InflowRecord;
import org.headrace.api.inflow.InflowStatistics;

/**
 * One month's flow at one site, with mean m and variance v: {@code flow = exp(mu + sigma z)} for a
 * standard normal score z, where {@code sigma^2 = ln(1 + v / m^2)} and {@code mu = ln m - sigma^2 /
 * 2}.
 */
record Lognormal(double mean, double sigma) {
  /** A month with no flow has no logarithm, and one freak month should not rule a forecast. */
  private static final double GREATEST_SCORE = 3;

  static Lognormal fit(InflowRecord record, InflowStatistics statistics, int site, Month month) {
    double mean = statistics.mean(site, month);
    double deviation = statistics.deviation(site, month);
    if (deviation == 0) {
      return new Lognormal(mean, 0);
    }
    if (!(mean > 0)) {
      throw record
          .source()
          .error(
              String.format(
                  Locale.ROOT,
                  "the inflow of %s in %s has a mean of %.4g m3/s and a deviation of %.4g m3/s, which no lognormal has. Expected a mean above 0, or the 'historical' model.",
                  record.sites().get(site),
                  name(month),
                  mean,
                  deviation));
    }
    return new Lognormal(mean, Math.sqrt(Math.log1p(Math.pow(deviation / mean, 2))));
  }

  static String name(Month month) {
    return month.getDisplayName(TextStyle.FULL, Locale.ENGLISH);
  }

  boolean varies() {
    return sigma > 0;
  }

  double flow(double score) {
    return mean * Math.exp(sigma * score - sigma * sigma / 2);
  }

  /** The inverse of {@link #flow}, kept within three deviations. */
  double score(double flow) {
    if (!varies()) {
      return 0;
    }
    double score = Math.log(Math.max(0, flow) / mean) / sigma + sigma / 2;
    return Math.max(-GREATEST_SCORE, Math.min(GREATEST_SCORE, score));
  }

  /**
   * The correlation of two scores under which the flows have the correlation given. It lies beyond
   * -1 to 1 if no two such lognormals are that closely tied.
   */
  double scoreCorrelation(Lognormal other, double flowCorrelation) {
    double variation = Math.sqrt(Math.expm1(sigma * sigma) * Math.expm1(other.sigma * other.sigma));
    return Math.log1p(Math.max(-1, flowCorrelation * variation)) / (sigma * other.sigma);
  }
}
