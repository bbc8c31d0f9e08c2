package org.headrace.study.season.report;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.headrace.api.result.Chart;
import org.headrace.api.result.Trace;
import org.headrace.study.season.score.Spread;

/** Draws the spread of replicates as a median within two bands. */
final class Fan {
  static final double LOW = 5;
  static final double HIGH = 95;
  static final String LEGEND =
      "Each fan shows the median, the middle half and the middle nine tenths of the replicates.";

  private Fan() {}

  static Chart.Builder add(Chart.Builder chart, String name, double[] x, IntFunction<Spread> at) {
    List<Spread> spreads = IntStream.range(0, x.length).mapToObj(at).toList();
    return chart
        .add(Trace.band(name, x, percentile(spreads, LOW), percentile(spreads, HIGH)))
        .add(Trace.band(name, x, percentile(spreads, 25), percentile(spreads, 75)))
        .add(Trace.of(name, Trace.Style.LINE, x, percentile(spreads, 50)));
  }

  private static double[] percentile(List<Spread> spreads, double percent) {
    return spreads.stream().mapToDouble(spread -> spread.percentile(percent)).toArray();
  }
}
