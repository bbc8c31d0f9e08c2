package org.headrace.testkit;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.headrace.api.model.Horizon;
import org.headrace.api.model.Hydraulics;
import org.headrace.api.model.Simulation;
import org.headrace.api.model.WaterBalance;
import org.headrace.api.river.River;
import org.headrace.api.river.RiverState;
import org.headrace.api.solver.ProblemBuilder;

/** Pools of constant area that each take the releases above them at once. */
record FlatPools(River river) implements Hydraulics {
  @Override
  public Simulation start(RiverState state) {
    double[] levels = IntStream.range(0, river.size()).mapToDouble(state::forebay).toArray();
    double[] arrivals = new double[river.size()];
    return new Simulation() {
      @Override
      public void step(double seconds, double[] inflow, double[] outflow) {
        for (int plant = 0; plant < levels.length; plant++) {
          arrivals[plant] =
              Arrays.stream(river.upstreamOf(plant)).mapToDouble(above -> outflow[above]).sum();
          levels[plant] +=
              seconds * (inflow[plant] + arrivals[plant] - outflow[plant]) / area(plant, state);
        }
      }

      @Override
      public double forebay(int plant) {
        return levels[plant];
      }

      @Override
      public double arrival(int plant) {
        return arrivals[plant];
      }

      @Override
      public double inTransit(int plant) {
        return 0;
      }
    };
  }

  @Override
  public WaterBalance linearise(Horizon horizon) {
    ProblemBuilder problem = horizon.problem();
    int[][] rows = new int[river.size()][horizon.grid().steps()];
    for (int plant = 0; plant < rows.length; plant++) {
      for (int k = 0; k < rows[plant].length; k++) {
        double storing = area(plant, horizon.state()) / horizon.grid().seconds(k);
        int row =
            problem.addRow(
                "balance",
                river.plant(plant).id(),
                k,
                horizon.inflow(plant, k),
                horizon.inflow(plant, k));
        problem.addTerm(row, horizon.outflow(plant, k), 1);
        problem.addTerm(row, horizon.rise(plant, k), storing);
        if (k > 0) {
          problem.addTerm(row, horizon.rise(plant, k - 1), -storing);
        }
        for (int above : river.upstreamOf(plant)) {
          problem.addTerm(row, horizon.outflow(above, k), -1);
        }
        rows[plant][k] = row;
      }
    }
    return (plant, step) -> rows[plant][step];
  }

  private double area(int plant, RiverState state) {
    return river.plant(plant).pool().area(state.forebay(plant));
  }
}
