package org.headrace.study.balance;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.headrace.api.Dimension;
import org.headrace.api.result.Result;
import org.headrace.api.river.River;
import org.headrace.api.river.Trajectory;
import org.headrace.api.series.Series;
import org.headrace.api.series.TimeGrid;

/**
 * The releases before the start, as a series file. Read together with the reconciled records, it
 * puts the same water in the reaches, so that another study gets the same levels.
 */
final class EarlierReleases {
  static final String FILE = "before-start";

  /** A reach that spreads its water remembers a release for several travel times. */
  private static final int TRAVEL_TIMES = 10;

  private static final int MAX_STEPS = 100_000;

  private EarlierReleases() {}

  static void add(Trajectory measured, Result.Builder result) {
    River river = measured.river();
    long travel =
        river.plants().stream().mapToLong(plant -> plant.travelTime().toSeconds()).max().orElse(0);
    if (travel == 0) {
      return;
    }
    double step = measured.grid().seconds(0);
    int steps = (int) Math.min(MAX_STEPS, Math.ceil(TRAVEL_TIMES * (double) travel / step));
    long[] stamps = new long[steps + 1];
    Arrays.setAll(stamps, k -> measured.grid().epochSecond(0) - (long) ((steps - k) * step));
    TimeGrid grid = TimeGrid.of(stamps);
    result.series(
        FILE,
        IntStream.range(0, river.size())
            .filter(plant -> river.downstreamOf(plant) >= 0)
            .mapToObj(plant -> outflow(measured, plant, grid))
            .toList());
  }

  private static Series outflow(Trajectory measured, int plant, TimeGrid before) {
    double step = before.seconds(0);
    double[] flow = new double[before.steps()];
    Arrays.setAll(
        flow,
        k ->
            measured
                .start()
                .released(plant, (flow.length - k) * step, (flow.length - k - 1) * step));
    return Series.of(measured.river().plant(plant).id() + ".outflow", Dimension.FLOW, before, flow);
  }
}
