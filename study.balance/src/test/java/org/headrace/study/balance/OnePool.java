package org.headrace.study.balance;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import org.headrace.api.model.Horizon;
import org.headrace.api.model.Hydraulics;
import org.headrace.api.model.Simulation;
import org.headrace.api.model.WaterBalance;
import org.headrace.api.river.Plant;
import org.headrace.api.river.Pool;
import org.headrace.api.river.Quantity;
import org.headrace.api.river.River;
import org.headrace.api.river.RiverState;
import org.headrace.api.river.Trajectory;
import org.headrace.api.series.TimeGrid;
import org.headrace.testkit.TestRivers;

/** A pool of 3.6 km2 at 100 m, in which 100 m3/s for an hour is 10 cm. */
final class OnePool {
  static final double AREA = 3.6e6;
  static final Plant PLANT = Plant.builder("A").pool(Pool.ofArea(AREA)).build();

  private OnePool() {}

  /** Hourly outflows, against a steady inflow of 100 m3/s. */
  static Trajectory flows(Plant plant, double... outflow) {
    TimeGrid grid = TestRivers.grid(Duration.ofHours(outflow.length), Duration.ofHours(1));
    double[] inflow = new double[outflow.length];
    Arrays.fill(inflow, 100);
    return Trajectory.builder(
            River.of("Invented", List.of(plant)),
            grid,
            RiverState.steady(grid.time(0), new double[] {100}, new double[] {100}))
        .set(0, Quantity.INFLOW, inflow)
        .set(0, Quantity.OUTFLOW, outflow)
        .build();
  }

  static Trajectory withLevels(Trajectory flows, double... levels) {
    return flows.toBuilder().set(0, Quantity.FOREBAY, levels).build();
  }

  /** Its hydraulics, which lose so many m3/s without saying so. */
  static Hydraulics leaking(double leak) {
    return new Hydraulics() {
      @Override
      public Simulation start(RiverState state) {
        return new Run(state.forebay(0), leak);
      }

      @Override
      public WaterBalance linearise(Horizon horizon) {
        throw new AssertionError("These studies plan nothing.");
      }
    };
  }

  private static final class Run implements Simulation {
    private final double leak;
    private double level;

    Run(double level, double leak) {
      this.level = level;
      this.leak = leak;
    }

    @Override
    public void step(double seconds, double[] inflow, double[] outflow) {
      level += seconds * (inflow[0] - outflow[0] - leak) / AREA;
    }

    @Override
    public double forebay(int plant) {
      return level;
    }

    @Override
    public double arrival(int plant) {
      return 0;
    }

    @Override
    public double inTransit(int plant) {
      return 0;
    }
  }
}
