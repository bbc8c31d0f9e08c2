package org.headrace.model.store;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.headrace.api.records.Observations;
import org.headrace.api.records.Observations.Column;
import org.headrace.api.river.Quantity;
import org.headrace.api.river.Trajectory;

/** A plant's simulated steps, in the form of its recorded rows. */
final class SimulatedRows {
  private SimulatedRows() {}

  static Observations of(Trajectory run, int plant) {
    int steps = run.grid().steps();
    Observations rows =
        Observations.of(
            run.river().plant(plant),
            IntStream.rangeClosed(1, steps).mapToLong(run.grid()::epochSecond).toArray());
    rows = with(rows, Column.OUTFLOW, run, plant, Quantity.OUTFLOW);
    rows = with(rows, Column.TURBINE, run, plant, Quantity.TURBINE);
    rows = with(rows, Column.FOREBAY, run, plant, Quantity.FOREBAY);
    rows = with(rows, Column.TAILWATER, run, plant, Quantity.TAILWATER);
    return with(rows, Column.DOWNSTREAM, run, run.river().downstreamOf(plant), Quantity.FOREBAY);
  }

  private static Observations with(
      Observations rows, Column column, Trajectory run, int plant, Quantity quantity) {
    return plant >= 0 && run.has(plant, quantity)
        ? rows.with(column, Arrays.copyOf(run.get(plant, quantity), rows.size()))
        : rows;
  }
}
