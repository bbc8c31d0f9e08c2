package org.headrace.api.inflow;

import java.time.Month;
import java.util.List;

/** A calendar month's flows at a site, each paired with a flow at the same or an earlier step. */
final class FlowPairs {
  /** Two points always lie on a line, so they say nothing of correlation. */
  private static final int LEAST_TO_CORRELATE = 3;

  private int count;
  private double mean;
  private double otherMean;
  private double squares;
  private double otherSquares;
  private double products;

  private FlowPairs() {}

  static FlowPairs of(List<MonthlyFlows> runs, Month month, int site, int other, int lag) {
    FlowPairs pairs = new FlowPairs();
    for (MonthlyFlows run : runs) {
      for (int step = lag; step < run.months(); step++) {
        if (run.month(step) == month) {
          pairs.add(run.flow(site, step), run.flow(other, step - lag));
        }
      }
    }
    return pairs;
  }

  /** Welford's update, under which a steady flow has a variance of exactly zero. */
  private void add(double flow, double other) {
    if (Double.isNaN(flow) || Double.isNaN(other)) {
      return;
    }
    count++;
    double change = flow - mean;
    double otherChange = other - otherMean;
    mean += change / count;
    otherMean += otherChange / count;
    squares += change * (flow - mean);
    otherSquares += otherChange * (other - otherMean);
    products += change * (other - otherMean);
  }

  int count() {
    return count;
  }

  double mean() {
    return count > 0 ? mean : Double.NaN;
  }

  double deviation() {
    return count > 1 ? Math.sqrt(squares / (count - 1)) : Double.NaN;
  }

  double correlation() {
    return count < LEAST_TO_CORRELATE ? Double.NaN : products / Math.sqrt(squares * otherSquares);
  }
}
