package org.headrace.model.inflow;

import java.time.Month;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.headrace.api.Notes;
import org.headrace.api.inflow.InflowRecord;
import org.headrace.api.inflow.InflowStatistics;

/**
 * Fits a {@link PeriodicLognormal} by moments. With C the correlation of the scores between sites
 * and F the diagonal of their persistence, a month's shocks have covariance {@code C(t) - F C(t -
 * 1) F}.
 */
final class CorrelationFit {
  /** A correlation that has to move by less than this is not worth a note. */
  private static final double NOTICEABLE = 0.01;

  private final InflowRecord record;
  private final InflowStatistics statistics;
  private final int sites;
  private final Set<String> unknown = new TreeSet<>();
  private final Set<Month> weakened = EnumSet.noneOf(Month.class);

  CorrelationFit(InflowRecord record) {
    this.record = record;
    statistics = record.statistics();
    sites = statistics.sites();
  }

  PeriodicLognormal.Terms terms(Month month) {
    double[] persistence = new double[sites];
    Arrays.setAll(persistence, site -> persistence(site, month));
    RealMatrix carried = MatrixUtils.createRealDiagonalMatrix(persistence);
    RealMatrix between = between(month);
    RealMatrix shocks =
        between.subtract(carried.multiply(between(month.minus(1))).multiply(carried));
    return new PeriodicLognormal.Terms(
        IntStream.range(0, sites).mapToObj(site -> flow(site, month)).toList(),
        persistence,
        root(shocks, month),
        root(between, month));
  }

  /** Says what the months fitted so far could not keep. */
  void tell(Notes notes) {
    if (!unknown.isEmpty()) {
      notes.warn(
          "The correlated inflow model takes as 0, in some or all months, what the record does not give: "
              + String.join("; ", unknown)
              + ".");
    }
    if (!weakened.isEmpty()) {
      notes.add(
          "The correlated inflow model weakened correlations that its lognormals cannot have together, in "
              + weakened.stream().map(Lognormal::name).collect(Collectors.joining(", "))
              + ".");
    }
  }

  private Lognormal flow(int site, Month month) {
    return Lognormal.fit(record, statistics, site, month);
  }

  private double persistence(int site, Month month) {
    return ofScores(
        flow(site, month),
        flow(site, month.minus(1)),
        statistics.persistence(site, month),
        month,
        "the persistence of " + record.sites().get(site));
  }

  private RealMatrix between(Month month) {
    RealMatrix matrix = MatrixUtils.createRealIdentityMatrix(sites);
    for (int site = 0; site < sites; site++) {
      for (int other = 0; other < site; other++) {
        String what =
            "the correlation of " + record.sites().get(other) + " with " + record.sites().get(site);
        double value =
            ofScores(
                flow(site, month),
                flow(other, month),
                statistics.correlation(site, other, month),
                month,
                what);
        matrix.setEntry(site, other, value);
        matrix.setEntry(other, site, value);
      }
    }
    return matrix;
  }

  private double ofScores(
      Lognormal one, Lognormal other, double ofFlows, Month month, String what) {
    if (!one.varies() || !other.varies()) {
      return 0;
    }
    if (Double.isNaN(ofFlows)) {
      unknown.add(what);
      return 0;
    }
    double wanted = one.scoreCorrelation(other, ofFlows);
    if (Math.abs(wanted) > 1 + NOTICEABLE) {
      weakened.add(month);
    }
    return Math.max(-1, Math.min(1, wanted));
  }

  /**
   * A square root of a covariance. Correlations that were estimated one by one may not fit
   * together; then the negative eigenvalues are dropped, and each site's own variance is restored.
   */
  private double[][] root(RealMatrix covariance, Month month) {
    EigenDecomposition eigen =
        new EigenDecomposition(covariance.add(covariance.transpose()).scalarMultiply(0.5));
    double[] values = eigen.getRealEigenvalues();
    if (Arrays.stream(values).anyMatch(value -> value < -NOTICEABLE)) {
      weakened.add(month);
    }
    double[] roots = Arrays.stream(values).map(value -> Math.sqrt(Math.max(0, value))).toArray();
    RealMatrix root = eigen.getV().multiply(MatrixUtils.createRealDiagonalMatrix(roots));
    for (int site = 0; site < sites; site++) {
      double length = root.getRowVector(site).getNorm();
      double scale = length > 0 ? Math.sqrt(covariance.getEntry(site, site)) / length : 0;
      root.setRowVector(site, root.getRowVector(site).mapMultiply(scale));
    }
    return root.getData();
  }
}
