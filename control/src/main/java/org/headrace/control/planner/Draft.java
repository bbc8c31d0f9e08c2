package org.headrace.control.planner;

import org.headrace.api.RunFailedException;
import org.headrace.api.control.Outlook;
import org.headrace.api.control.Planning;
import org.headrace.api.model.RiverModel;
import org.headrace.api.model.Tailrace;
import org.headrace.api.model.WaterBalance;
import org.headrace.api.river.Plant;
import org.headrace.api.river.Quantity;
import org.headrace.api.river.RiverState;
import org.headrace.api.series.TimeGrid;
import org.headrace.api.solver.ProblemBuilder;

/** The physics of one plan: each plant's variables, its head, its HPF and the water balance. */
final class Draft implements Planning {
  private static final double FREE = Double.POSITIVE_INFINITY;

  final RiverModel model;
  final Cell[][] cells;

  /** By plant: the MW by which real power is taken to exceed the model's. */
  final double[] powerOffset;

  /** By plant: the cost put on each m3 released. */
  final double[] releaseCharge;

  final WaterBalance balance;
  private final ProblemBuilder problem;
  private final TimeGrid grid;
  private final Outlook outlook;
  private final Expectation expected;

  Draft(
      RiverModel model,
      Workspace workspace,
      TimeGrid grid,
      Outlook outlook,
      Expectation expected,
      double[] powerOffset) {
    this.model = model;
    this.grid = grid;
    this.outlook = outlook;
    this.expected = expected;
    this.powerOffset = powerOffset;
    problem = workspace.problem;
    cells = workspace.cells;
    releaseCharge = new double[cells.length];
    problem.clear();
    for (int k = 0; k < grid.steps(); k++) {
      for (int plant = 0; plant < cells.length; plant++) {
        addVariables(plant, k);
      }
    }
    for (int plant = 0; plant < cells.length; plant++) {
      addGeneration(plant);
    }
    balance = model.hydraulics().linearise(this);
  }

  private void addVariables(int plant, int k) {
    Plant dam = model.river().plant(plant);
    String id = dam.id();
    long from = grid.epochSecond(k);
    long to = grid.epochSecond(k + 1);
    Range flow = Range.over(dam.limit(Quantity.TURBINE), from, to).above(0);
    Range power = Range.over(dam.limit(Quantity.POWER), from, to);
    Cell cell = cells[plant][k];
    cell.inflow = outlook.inflow(plant, from, to);
    cell.orderedSpill = outlook.orderedSpill(plant, from, to);
    cell.maxFlow = flow.max();
    cell.turbine = problem.addVariable("turbine", id, k, flow.min(), flow.max());
    cell.spill = problem.addVariable("spill", id, k, 0, FREE);
    cell.outflow = problem.addVariable("outflow", id, k, -FREE, FREE);
    cell.rise = problem.addVariable("rise", id, k, -FREE, FREE);
    cell.head = problem.addVariable("head", id, k, -FREE, FREE);
    // With the turbines shut, a plane may lie a little under zero.
    double least = flow.max() == 0 ? -FREE : Math.max(0, power.min() - powerOffset[plant]);
    cell.power =
        problem.addVariable(
            "power",
            id,
            k,
            least,
            flow.max() == 0 ? 0 : Math.max(least, power.max() - powerOffset[plant]));
    int release = problem.addRow("release", id, k, cell.orderedSpill, cell.orderedSpill);
    problem.addTerm(release, cell.outflow, 1);
    problem.addTerm(release, cell.turbine, -1);
    problem.addTerm(release, cell.spill, -1);
  }

  /**
   * Head is the forebay at the step's start, less the tailwater's tangent in outflow and the pool
   * below.
   */
  private void addGeneration(int plant) {
    Tailrace tailrace = model.tailrace(plant);
    int below = model.river().downstreamOf(plant);
    double belowNow = model.levelBelow(plant, state());
    double drop = Planner.latestDrop(model, outlook, plant);
    for (int k = 0; k < grid.steps(); k++) {
      Cell cell = cells[plant][k];
      double outflow = expected.outflow[plant][k];
      double downstream = below < 0 ? Double.NaN : expected.forebay[below][k];
      double tailwater = tailrace.level(outflow, downstream, drop);
      double perOutflow = tailrace.perOutflow(outflow, downstream, drop);
      cell.tailraceSlope = perOutflow;
      cell.backwater = below < 0 ? 0 : tailrace.perDownstream(outflow, downstream, drop);
      cell.expectedFlow = Math.min(expected.turbine[plant][k], cell.maxFlow);
      cell.expectedHead = expected.forebay[plant][k] - tailwater;
      double stillHead =
          state().forebay(plant)
              - tailwater
              + perOutflow * outflow
              + (below < 0 ? 0 : cell.backwater * (downstream - belowNow));
      if (!Double.isFinite(stillHead)) {
        throw new RunFailedException(
            "the tailrace of plant " + cell.plant() + " gave " + stillHead + ".");
      }
      int row = problem.addRow("tailrace", cell.plant(), k, stillHead, stillHead);
      problem.addTerm(row, cell.head, 1);
      problem.addTerm(row, cell.outflow, perOutflow);
      if (k > 0) {
        problem.addTerm(row, rise(plant, k - 1), -1);
        if (below >= 0) {
          problem.addTerm(row, rise(below, k - 1), cell.backwater);
        }
      }
      cell.linearise(model.hpf(plant));
      drop = tailwater - downstream;
    }
  }

  @Override
  public void chargeRelease(int plant, double perCubicMetre) {
    releaseCharge[plant] += perCubicMetre;
    for (int k = 0; k < grid.steps(); k++) {
      problem.addCost(outflow(plant, k), perCubicMetre * grid.seconds(k));
    }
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
  public Outlook outlook() {
    return outlook;
  }

  @Override
  public RiverState state() {
    return outlook.state();
  }

  @Override
  public double inflow(int plant, int step) {
    return cells[plant][step].inflow;
  }

  @Override
  public int outflow(int plant, int step) {
    return cells[plant][step].outflow;
  }

  @Override
  public int rise(int plant, int step) {
    return cells[plant][step].rise;
  }

  @Override
  public int turbine(int plant, int step) {
    return cells[plant][step].turbine;
  }

  @Override
  public int spill(int plant, int step) {
    return cells[plant][step].spill;
  }

  @Override
  public int power(int plant, int step) {
    return cells[plant][step].power;
  }

  @Override
  public double expectedForebay(int plant, int step) {
    return expected.forebay[plant][step + 1];
  }

  @Override
  public double expectedFlow(int plant, int step) {
    return cells[plant][step].expectedFlow;
  }

  @Override
  public double expectedHead(int plant, int step) {
    return cells[plant][step].expectedHead;
  }

  @Override
  public double tailraceSlope(int plant, int step) {
    return cells[plant][step].tailraceSlope;
  }

  @Override
  public double backwater(int plant, int step) {
    return cells[plant][step].backwater;
  }
}
