package org.headrace.testkit;

import java.util.List;
import org.headrace.api.control.Objective;
import org.headrace.api.control.Outlook;
import org.headrace.api.control.Planning;
import org.headrace.api.model.RiverModel;
import org.headrace.api.river.Plant;
import org.headrace.api.river.Quantity;
import org.headrace.api.river.RiverState;
import org.headrace.api.series.TimeGrid;
import org.headrace.api.solver.ProblemBuilder;

/** The variables of a plan, with no rows, for an {@link Objective} to put its cost on. */
public final class TestPlanning implements Planning {
  private static final List<String> VARIABLES =
      List.of("turbine", "spill", "outflow", "rise", "power");

  private final ProblemBuilder problem = new ProblemBuilder();
  private final TestOutlook outlook;
  private final TimeGrid grid;

  /** Six hourly steps of a {@link TestCascade}. */
  public TestPlanning(RiverModel model, TestOutlook outlook) {
    this.outlook = outlook;
    grid = new TestAssignment(model, TestServices.of()).horizon(outlook.state().epochSecond());
    for (Plant plant : model.river().plants()) {
      for (int step = 0; step < grid.steps(); step++) {
        for (String what : VARIABLES) {
          double most =
              what.equals("turbine")
                  ? plant.limit(Quantity.TURBINE).max(grid.epochSecond(step))
                  : Double.POSITIVE_INFINITY;
          problem.addVariable(what, plant.id(), step, what.equals("rise") ? -most : 0, most);
        }
      }
    }
  }

  private int variable(String what, int plant, int step) {
    return (plant * grid.steps() + step) * VARIABLES.size() + VARIABLES.indexOf(what);
  }

  @Override
  public ProblemBuilder problem() {
    return problem;
  }

  @Override
  public TimeGrid grid() {
    return grid;
  }

  @Override
  public RiverState state() {
    return outlook.state();
  }

  @Override
  public Outlook outlook() {
    return outlook;
  }

  @Override
  public double inflow(int plant, int step) {
    return outlook.inflow(plant, grid.epochSecond(step), grid.epochSecond(step + 1));
  }

  @Override
  public int outflow(int plant, int step) {
    return variable("outflow", plant, step);
  }

  @Override
  public int rise(int plant, int step) {
    return variable("rise", plant, step);
  }

  @Override
  public int turbine(int plant, int step) {
    return variable("turbine", plant, step);
  }

  @Override
  public int spill(int plant, int step) {
    return variable("spill", plant, step);
  }

  @Override
  public int power(int plant, int step) {
    return variable("power", plant, step);
  }

  @Override
  public double expectedForebay(int plant, int step) {
    return state().forebay(plant);
  }

  @Override
  public double expectedFlow(int plant, int step) {
    return outlook.flow();
  }

  @Override
  public double expectedHead(int plant, int step) {
    return state().forebay(plant) - (TestCascade.FOREBAY - 50);
  }

  @Override
  public double tailraceSlope(int plant, int step) {
    return 0;
  }

  @Override
  public double backwater(int plant, int step) {
    return 0;
  }

  @Override
  public void chargeRelease(int plant, double perCubicMetre) {
    for (int step = 0; step < grid.steps(); step++) {
      problem.addCost(outflow(plant, step), perCubicMetre * grid.seconds(step));
    }
  }
}
