package org.headrace.model.hydraulics;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.time.Duration;
import java.util.List;
import org.headrace.api.model.Hydraulics;
import org.headrace.api.model.Simulation;
import org.headrace.api.river.Plant;
import org.headrace.api.river.Pool;
import org.headrace.api.river.Quantity;
import org.headrace.api.river.River;
import org.headrace.api.river.RiverState;
import org.headrace.api.river.Trajectory;
import org.headrace.api.series.TimeGrid;
import org.headrace.testkit.TestHorizon;
import org.headrace.testkit.TestRivers;

/** Two pools of 1 km2, UP above DOWN, in which only UP releases. */
final class Reaches {
  private Reaches() {}

  static River pair(Duration travel) {
    return River.of(
        "pair",
        List.of(
            Plant.builder("UP").pool(Pool.ofArea(1e6)).downstream("DOWN", travel).build(),
            Plant.builder("DOWN").pool(Pool.ofArea(1e6)).build()));
  }

  static RiverState releasing(double flow) {
    return RiverState.steady(TestRivers.START, new double[] {100, 50}, new double[] {flow, 0});
  }

  /** The arrival at DOWN in each step. */
  static double[] arrivals(Simulation run, double seconds, double... releases) {
    double[] arrivals = new double[releases.length];
    for (int step = 0; step < releases.length; step++) {
      run.step(seconds, new double[2], new double[] {releases[step], 0});
      arrivals[step] = run.arrival(1);
    }
    return arrivals;
  }

  /** Releases that each last so many seconds, into a reach that starts empty. */
  static Trajectory releases(River river, List<Integer> seconds) {
    long[] stamps = new long[seconds.size() + 1];
    stamps[0] = TestRivers.START.getEpochSecond();
    double[] flow = new double[seconds.size()];
    for (int step = 0; step < flow.length; step++) {
      stamps[step + 1] = stamps[step] + seconds.get(step);
      flow[step] = 10 + seconds.get(step) % 97;
    }
    double[] none = new double[flow.length];
    return Trajectory.builder(river, TimeGrid.of(stamps), releasing(0))
        .set(0, Quantity.INFLOW, none)
        .set(0, Quantity.OUTFLOW, flow)
        .set(1, Quantity.INFLOW, none)
        .set(1, Quantity.OUTFLOW, none)
        .build();
  }

  static void assertPlanMatchesSimulation(Hydraulics hydraulics, Trajectory flows) {
    Trajectory simulated = hydraulics.route(flows);
    TestHorizon horizon = TestHorizon.of(simulated);
    hydraulics.linearise(horizon);
    double[] planned = horizon.solveLevels()[1];
    assertArrayEquals(simulated.get(1, Quantity.FOREBAY), planned, 1e-9);
  }
}
