package org.headrace.testkit;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.headrace.api.model.Hydraulics;
import org.headrace.api.model.Simulation;
import org.headrace.api.river.Quantity;
import org.headrace.api.river.River;
import org.headrace.api.river.Trajectory;
import org.headrace.api.series.TimeGrid;
import org.headrace.api.solver.Problem;
import org.junit.jupiter.api.Test;

/** What every hydraulics must do. Extend it in a test class, and say how to make yours. */
public abstract class HydraulicsContract {
  private static final double LEVEL_TOLERANCE = 1e-4;
  private static final long[] UNEQUAL_MINUTES = {0, 5, 10, 15, 30, 45, 60, 120, 180, 300};

  /** The hydraulics under test, for this river. */
  protected abstract Hydraulics hydraulics(River river);

  /** The river to test on. Each plant needs a pool, by which its water is counted. */
  protected River river() {
    return TestRivers.confluence();
  }

  /** Inflows and outflows that the river can carry, from a steady start. */
  protected Trajectory flows(TimeGrid grid) {
    return TestRivers.peaking(river(), grid);
  }

  /** How far a linearised level may lie from the simulated one, in m. */
  protected double linearisationTolerance() {
    return LEVEL_TOLERANCE;
  }

  @Test
  public void eachPoolAndItsReachesKeepTheirWater() {
    Trajectory flows = flows(unequalSteps());
    River river = flows.river();
    Simulation run = hydraulics(river).start(flows.start());
    double[] expected = new double[river.size()];
    Arrays.setAll(expected, plant -> held(run, river, plant));
    for (int step = 0; step < flows.grid().steps(); step++) {
      advance(run, flows, step);
      double[] outflow = during(flows, Quantity.OUTFLOW, step);
      for (int plant = 0; plant < river.size(); plant++) {
        double released = Arrays.stream(river.upstreamOf(plant)).mapToDouble(i -> outflow[i]).sum();
        double net = flows.get(plant, Quantity.INFLOW)[step] + released - outflow[plant];
        expected[plant] += net * flows.grid().seconds(step);
        double tolerance = LEVEL_TOLERANCE * river.plant(plant).pool().area(run.forebay(plant));
        assertEquals(expected[plant], held(run, river, plant), tolerance, at(river, plant, step));
      }
    }
  }

  @Test
  public void theLinearisedRowsGiveTheSimulatedLevels() {
    Trajectory flows = flows(unequalSteps());
    Hydraulics hydraulics = hydraulics(flows.river());
    Trajectory simulated = hydraulics.route(flows);
    TestHorizon horizon = TestHorizon.of(simulated);
    hydraulics.linearise(horizon);
    double[][] planned = horizon.solveLevels();
    for (int plant = 0; plant < planned.length; plant++) {
      assertArrayEquals(
          simulated.get(plant, Quantity.FOREBAY),
          planned[plant],
          linearisationTolerance(),
          flows.river().plant(plant).id());
    }
  }

  @Test
  public void moreInflowRaisesItsBalanceRowOneForOneAndKeepsThePattern() {
    Trajectory flows = flows(unequalSteps());
    Hydraulics hydraulics = hydraulics(flows.river());
    Trajectory simulated = hydraulics.route(flows);
    int plant = flows.river().size() - 1;
    int step = 3;
    double[] more = simulated.get(plant, Quantity.INFLOW).clone();
    more[step] += 7;
    TestHorizon before = TestHorizon.of(simulated);
    TestHorizon after =
        TestHorizon.of(simulated.toBuilder().set(plant, Quantity.INFLOW, more).build());
    int row = hydraulics.linearise(before).row(plant, step);
    assertEquals(row, hydraulics.linearise(after).row(plant, step));
    assertEquals(before.problem().rowLower(row) + 7, after.problem().rowLower(row), 1e-6);
    assertEquals(after.problem().rowLower(row), after.problem().rowUpper(row));
    assertEquals(pattern(before.problem()), pattern(after.problem()));
  }

  @Test
  public void runsShareNoState() {
    Trajectory flows = flows(unequalSteps());
    Hydraulics shared = hydraulics(flows.river());
    Trajectory alone = hydraulics(flows.river()).route(flows);
    Simulation first = shared.start(flows.start());
    Simulation second = shared.start(flows.start());
    for (int step = 0; step < flows.grid().steps(); step++) {
      advance(first, flows, step);
      advance(second, flows, 0);
      for (int plant = 0; plant < flows.river().size(); plant++) {
        double expected = alone.get(plant, Quantity.FOREBAY)[step + 1];
        assertEquals(expected, first.forebay(plant), at(flows.river(), plant, step));
      }
    }
  }

  @Test
  public void aRunCopiesItsStartSoTheStateMayMoveOn() {
    Trajectory flows = flows(unequalSteps());
    Hydraulics hydraulics = hydraulics(flows.river());
    Trajectory past = hydraulics.route(flows(unequalSteps()));
    Simulation untouched = hydraulics.start(hydraulics.route(flows).stateAt(6));
    Simulation run = hydraulics.start(past.stateAt(6));
    for (int plant = 0; plant < flows.river().size(); plant++) {
      Arrays.fill(past.get(plant, Quantity.OUTFLOW), Double.NaN);
      Arrays.fill(past.get(plant, Quantity.FOREBAY), Double.NaN);
    }
    advance(untouched, flows, 6);
    advance(run, flows, 6);
    for (int plant = 0; plant < flows.river().size(); plant++) {
      assertEquals(untouched.forebay(plant), run.forebay(plant), at(flows.river(), plant, 6));
    }
  }

  private static TimeGrid unequalSteps() {
    long start = TestRivers.START.getEpochSecond();
    return TimeGrid.of(Arrays.stream(UNEQUAL_MINUTES).map(minute -> start + 60 * minute).toArray());
  }

  private static void advance(Simulation run, Trajectory flows, int step) {
    run.step(
        flows.grid().seconds(step),
        during(flows, Quantity.INFLOW, step),
        during(flows, Quantity.OUTFLOW, step));
  }

  private static double[] during(Trajectory flows, Quantity quantity, int step) {
    return IntStream.range(0, flows.river().size())
        .mapToDouble(plant -> flows.get(plant, quantity)[step])
        .toArray();
  }

  private static double held(Simulation run, River river, int plant) {
    return river.plant(plant).pool().volume(run.forebay(plant)) + run.inTransit(plant);
  }

  private static List<String> pattern(Problem problem) {
    Problem.Entries terms = problem.terms();
    return IntStream.range(0, terms.size())
        .mapToObj(entry -> terms.row(entry) + "," + terms.column(entry))
        .toList();
  }

  private static String at(River river, int plant, int step) {
    return river.plant(plant).id() + " after step " + step;
  }
}
