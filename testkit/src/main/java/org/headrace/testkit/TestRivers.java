package org.headrace.testkit;

import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.headrace.api.river.Plant;
import org.headrace.api.river.Pool;
import org.headrace.api.river.Quantity;
import org.headrace.api.river.River;
import org.headrace.api.river.RiverState;
import org.headrace.api.river.Trajectory;
import org.headrace.api.series.Period;
import org.headrace.api.series.TimeGrid;

/** An invented river, and flows for it, for tests of the water balance. */
public final class TestRivers {
  /** When every grid here starts. */
  public static final Instant START = Instant.parse("2024-01-01T00:00:00Z");

  private static final double DAY = 86_400;

  private TestRivers() {}

  /**
   * Plants 0 to 4: TOP flows to MID, MID and SIDE to JOIN, and JOIN to END. The travel times
   * include zero and fractions of any usual step, and JOIN has a storage table.
   */
  public static River confluence() {
    Pool table = Pool.ofTable(new double[] {90, 100.01, 110}, new double[] {0, 80e6, 200e6});
    return River.of(
        "Invented confluence",
        List.of(
            plant("TOP", Pool.ofArea(40e6)).downstream("MID", Duration.ofMinutes(47)).build(),
            plant("MID", Pool.ofArea(12e6)).downstream("JOIN", Duration.ofMinutes(90)).build(),
            plant("SIDE", Pool.ofArea(6e6)).downstream("JOIN", Duration.ofSeconds(750)).build(),
            plant("JOIN", table).downstream("END", Duration.ZERO).build(),
            plant("END", Pool.ofArea(20e6)).build()));
  }

  /** Equal steps from {@link #START}. */
  public static TimeGrid grid(Duration length, Duration step) {
    return TimeGrid.regular(new Period(START, START.plus(length)), step);
  }

  /**
   * Flows that swing daily about a balance, each at its own hour. Every pool starts at 100 m, a
   * headwater takes in 400 m3/s and any other pool 20, and a tenth of each outflow is spill.
   */
  public static Trajectory peaking(River river, TimeGrid grid) {
    double[] levels = new double[river.size()];
    Arrays.fill(levels, 100);
    double[] local = new double[river.size()];
    double[] through = new double[river.size()];
    for (int plant = 0; plant < river.size(); plant++) {
      int[] above = river.upstreamOf(plant);
      local[plant] = above.length == 0 ? 400 : 20;
      through[plant] = local[plant] + Arrays.stream(above).mapToDouble(i -> through[i]).sum();
    }
    RiverState start = RiverState.steady(grid.time(0), levels, through);
    Trajectory.Builder flows = Trajectory.builder(river, grid, start);
    for (int plant = 0; plant < river.size(); plant++) {
      double[] inflow = new double[grid.steps()];
      double[] outflow = new double[grid.steps()];
      for (int step = 0; step < grid.steps(); step++) {
        double days = (double) (grid.epochSecond(step) - grid.epochSecond(0)) / DAY;
        inflow[step] = local[plant];
        outflow[step] = through[plant] * (1 + 0.4 * Math.sin(2 * Math.PI * days + plant));
      }
      flows
          .set(plant, Quantity.INFLOW, inflow)
          .set(plant, Quantity.OUTFLOW, outflow)
          .set(plant, Quantity.TURBINE, Arrays.stream(outflow).map(flow -> 0.9 * flow).toArray())
          .set(plant, Quantity.SPILL, Arrays.stream(outflow).map(flow -> 0.1 * flow).toArray());
    }
    return flows.build();
  }

  /** These flows as a turbine meter reads them: too high by so many m3/s in each step. */
  public static Trajectory misread(Trajectory flows, int plant, IntToDoubleFunction error) {
    Trajectory.Builder misread = flows.toBuilder();
    for (Quantity quantity : List.of(Quantity.OUTFLOW, Quantity.TURBINE)) {
      double[] read = flows.get(plant, quantity).clone();
      Arrays.setAll(read, step -> read[step] + error.applyAsDouble(step));
      misread.set(plant, quantity, read);
    }
    return misread.build();
  }

  private static Plant.Builder plant(String id, Pool pool) {
    return Plant.builder(id).pool(pool);
  }
}
