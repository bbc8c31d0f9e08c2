package org.headrace.testkit;

import org.headrace.api.model.Horizon;
import org.headrace.api.river.Quantity;
import org.headrace.api.river.RiverState;
import org.headrace.api.river.Trajectory;
import org.headrace.api.series.TimeGrid;
import org.headrace.api.solver.ProblemBuilder;

/** A horizon whose releases are already decided, so that its rows alone settle its levels. */
public final class TestHorizon implements Horizon {
  private final ProblemBuilder problem = new ProblemBuilder();
  private final Trajectory expected;

  private TestHorizon(Trajectory expected) {
    this.expected = expected;
    for (int plant = 0; plant < expected.river().size(); plant++) {
      String id = expected.river().plant(plant).id();
      for (int step = 0; step < grid().steps(); step++) {
        double outflow = expected.get(plant, Quantity.OUTFLOW)[step];
        problem.addVariable("outflow", id, step, outflow, outflow);
        problem.addVariable("rise", id, step, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
      }
    }
  }

  /** Fixes the outflows at this trajectory's, and linearises about its forebay levels. */
  public static TestHorizon of(Trajectory expected) {
    return new TestHorizon(expected);
  }

  /** The forebay levels that the rows added so far give, by plant and stamp, in m. */
  public double[][] solveLevels() {
    double[] values = EqualityRows.solve(problem);
    double[][] levels = new double[expected.river().size()][grid().steps() + 1];
    for (int plant = 0; plant < levels.length; plant++) {
      levels[plant][0] = state().forebay(plant);
      for (int step = 0; step < grid().steps(); step++) {
        levels[plant][step + 1] = levels[plant][0] + values[rise(plant, step)];
      }
    }
    return levels;
  }

  @Override
  public ProblemBuilder problem() {
    return problem;
  }

  @Override
  public TimeGrid grid() {
    return expected.grid();
  }

  @Override
  public RiverState state() {
    return expected.start();
  }

  @Override
  public double inflow(int plant, int step) {
    return expected.get(plant, Quantity.INFLOW)[step];
  }

  @Override
  public int outflow(int plant, int step) {
    return 2 * (plant * grid().steps() + step);
  }

  @Override
  public int rise(int plant, int step) {
    return outflow(plant, step) + 1;
  }

  @Override
  public double expectedForebay(int plant, int step) {
    return expected.get(plant, Quantity.FOREBAY)[step + 1];
  }
}
