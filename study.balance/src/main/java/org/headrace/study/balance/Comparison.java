package org.headrace.study.balance;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.headrace.api.records.Records;
import org.headrace.api.result.Trace;
import org.headrace.api.river.Quantity;
import org.headrace.api.river.Trajectory;
import org.headrace.api.series.Series;
import org.headrace.api.series.TimeGrid;

/**
 * A simulated quantity beside its record. Only what was truly recorded counts: no gap is bridged.
 *
 * @param record the recorded values in the period, to draw
 * @param rmse NaN if nothing is recorded after the start
 */
record Comparison(Trace record, int readings, double rmse) {
  static Comparison of(Trajectory simulated, Records records, int plant, Quantity quantity) {
    TimeGrid grid = simulated.grid();
    Trace.Style style = quantity.isLevel() ? Trace.Style.LINE : Trace.Style.STEPS;
    if (!records.has(plant, quantity) || !simulated.has(plant, quantity)) {
      return new Comparison(
          Trace.of("history", style, new double[0], new double[0]), 0, Double.NaN);
    }
    Series series = records.series(plant, quantity);
    double[] values = simulated.get(plant, quantity);
    int first = series.rowAt(grid.epochSecond(0) - 1) + 1;
    int rows = series.rowAt(grid.epochSecond(grid.steps())) + 1 - first;
    double[] times = new double[rows];
    double[] recorded = new double[rows];
    Arrays.setAll(times, row -> (double) series.epochSecond(first + row));
    Arrays.setAll(recorded, row -> series.value(first + row));
    double[] errors =
        IntStream.range(0, rows)
            .mapToDouble(
                row -> {
                  if (quantity == Quantity.TAILWATER && simulated.has(plant, Quantity.POWER)) {
                    // A tailrace model answers the flow about to start; a reading, the one just
                    // past.
                    long second = series.epochSecond(first + row);
                    return second == grid.epochSecond(0)
                        ? Double.NaN
                        : values[grid.stepAt(second - 1)] - recorded[row];
                  }
                  if (quantity.isLevel()) {
                    return levelAt(grid, values, series.epochSecond(first + row)) - recorded[row];
                  }
                  return row + 1 == rows
                      ? Double.NaN
                      : grid.mean(values, times[row], times[row + 1]) - recorded[row];
                })
            .filter(Double::isFinite)
            .toArray();
    double rmse =
        Math.sqrt(Arrays.stream(errors).map(error -> error * error).sum() / errors.length);
    return new Comparison(Trace.of("history", style, times, recorded), errors.length, rmse);
  }

  /** NaN at the start, where the simulation takes its level from the record. */
  private static double levelAt(TimeGrid grid, double[] levels, long second) {
    int step = grid.stepAt(second);
    double share = (double) (second - grid.epochSecond(step)) / grid.seconds(step);
    return second == grid.epochSecond(0)
        ? Double.NaN
        : levels[step] + share * (levels[step + 1] - levels[step]);
  }
}
