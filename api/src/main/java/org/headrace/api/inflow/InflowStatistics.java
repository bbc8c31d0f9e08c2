package org.headrace.api.inflow;

import java.time.Month;
import java.util.Arrays;
import java.util.List;

/**
 * The moments of flow at each site in each calendar month. Correlations are Pearson's, of the flows
 * themselves. Whatever is not known is NaN. Immutable.
 */
public final class InflowStatistics {
  private static final int MONTHS = 12;

  private final double[][] mean;
  private final double[][] deviation;
  private final double[][] persistence;
  private final double[][][] correlation;

  private InflowStatistics(Builder builder) {
    mean = copy(builder.mean);
    deviation = copy(builder.deviation);
    persistence = copy(builder.persistence);
    correlation =
        Arrays.stream(builder.correlation).map(InflowStatistics::copy).toArray(double[][][]::new);
  }

  public static Builder builder(int sites) {
    return new Builder(sites);
  }

  /** The sample statistics of one or more runs of months, leaving out their gaps. */
  public static InflowStatistics of(List<MonthlyFlows> runs) {
    int sites = runs.get(0).sites();
    Builder builder = builder(sites);
    for (Month month : Month.values()) {
      for (int site = 0; site < sites; site++) {
        FlowPairs own = FlowPairs.of(runs, month, site, site, 0);
        builder.moments(site, month, own.mean(), own.deviation());
        builder.persistence(site, month, FlowPairs.of(runs, month, site, site, 1).correlation());
        for (int other = 0; other < site; other++) {
          builder.correlation(
              site, other, month, FlowPairs.of(runs, month, site, other, 0).correlation());
        }
      }
    }
    return builder.build();
  }

  public int sites() {
    return mean.length;
  }

  /** In m3/s. */
  public double mean(int site, Month month) {
    return mean[site][index(month)];
  }

  /** The standard deviation, in m3/s. */
  public double deviation(int site, Month month) {
    return deviation[site][index(month)];
  }

  /** The correlation of a month's flow with that of the month before. */
  public double persistence(int site, Month month) {
    return persistence[site][index(month)];
  }

  /** The correlation between two sites in the same month. */
  public double correlation(int site, int other, Month month) {
    return site == other ? 1 : correlation[site][other][index(month)];
  }

  private static int index(Month month) {
    return month.getValue() - 1;
  }

  private static double[][] copy(double[][] rows) {
    return Arrays.stream(rows).map(double[]::clone).toArray(double[][]::new);
  }

  /** Builds {@link InflowStatistics}. */
  public static final class Builder {
    private final double[][] mean;
    private final double[][] deviation;
    private final double[][] persistence;
    private final double[][][] correlation;

    private Builder(int sites) {
      mean = unknown(sites);
      deviation = unknown(sites);
      persistence = unknown(sites);
      correlation = new double[sites][][];
      Arrays.setAll(correlation, site -> unknown(sites));
    }

    /** Sets the mean and the standard deviation, in m3/s. */
    public Builder moments(int site, Month month, double meanFlow, double standardDeviation) {
      mean[site][index(month)] = meanFlow;
      deviation[site][index(month)] = standardDeviation;
      return this;
    }

    public Builder persistence(int site, Month month, double value) {
      persistence[site][index(month)] = value;
      return this;
    }

    public Builder correlation(int site, int other, Month month, double value) {
      correlation[site][other][index(month)] = value;
      correlation[other][site][index(month)] = value;
      return this;
    }

    public InflowStatistics build() {
      return new InflowStatistics(this);
    }

    private static double[][] unknown(int sites) {
      double[][] rows = new double[sites][MONTHS];
      Arrays.stream(rows).forEach(row -> Arrays.fill(row, Double.NaN));
      return rows;
    }
  }
}
