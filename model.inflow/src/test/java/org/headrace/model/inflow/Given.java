package org.headrace.model.inflow;

import java.time.Month;
import java.util.List;
import org.headrace.api.Source;
import org.headrace.api.inflow.InflowRecord;
import org.headrace.api.inflow.InflowStatistics;

/** Two sites whose months are all alike. */
final class Given {
  private Given() {}

  static InflowRecord record(
      double mean, double deviation, double persistence, double correlation) {
    return record(mean, deviation, new double[] {persistence, persistence}, correlation);
  }

  static InflowRecord record(
      double mean, double deviation, double[] persistence, double correlation) {
    InflowStatistics.Builder statistics = InflowStatistics.builder(2);
    for (Month month : Month.values()) {
      for (int site = 0; site < 2; site++) {
        statistics
            .moments(site, month, mean, deviation)
            .persistence(site, month, persistence[site]);
      }
      statistics.correlation(0, 1, month, correlation);
    }
    return InflowRecord.of(List.of("A", "B"), statistics.build(), Source.NONE);
  }
}
