package org.headrace.planner;

import java.util.Arrays;
import org.headrace.api.control.Outlook;
import org.headrace.api.model.RiverModel;
import org.headrace.api.river.Quantity;
import org.headrace.api.river.RiverState;
import org.headrace.api.river.Trajectory;
import org.headrace.api.series.TimeGrid;

/**
 * The course that the models are linearised about, and what earlier rounds have taught. At first it
 * is the river as it stands. Arrays are by plant and step.
 */
final class Guess {
  final RiverModel model;
  final TimeGrid grid;
  final Outlook outlook;

  /** Whether the plan must be true, and is not just a step of closed-loop control. */
  final boolean exact;

  final double[][] turbine;
  final double[][] outflow;

  /** By transfer and step. */
  final double[][] carried;

  final Commitment commitment = new Commitment();

  /** By stamp. */
  final double[][] forebay;

  /** The m by which the hydraulics' own level exceeded that of their rows, at each step's end. */
  final double[][] levelError;

  /** Where power is held equal to the HPF's tangent, since a bound from above was left slack. */
  final boolean[][] tied;

  /**
   * By plant: whether its planes have needed a correction. From then on every step has one, so that
   * the problem keeps its pattern and the solver its analysis.
   */
  final boolean[] corrected;

  /** By plant: the MW by which real power is taken to exceed the model's. */
  final double[] powerError;

  /** By plant: the tailwater less the pool below, just before the start. */
  final double[] drop;

  /** How far flows may leave this guess, as a share of each plant's size. */
  double radius = Double.POSITIVE_INFINITY;

  /** A breach of a level weighs as much as the flow that fills it in so many seconds. */
  double fillingTime = 3600;

  /** Whether the storages at the start are variables. */
  boolean openStart;

  private Guess(RiverModel model, TimeGrid grid, Outlook outlook, boolean exact) {
    this.model = model;
    this.grid = grid;
    this.outlook = outlook;
    this.exact = exact;
    int plants = model.river().size();
    turbine = new double[plants][grid.steps()];
    outflow = new double[plants][grid.steps()];
    carried = new double[model.river().transfers().size()][grid.steps()];
    forebay = new double[plants][grid.steps() + 1];
    levelError = new double[plants][grid.steps()];
    tied = new boolean[plants][grid.steps()];
    corrected = new boolean[plants];
    powerError = new double[plants];
    drop = new double[plants];
    RiverState state = outlook.state();
    for (int plant = 0; plant < plants; plant++) {
      Arrays.fill(forebay[plant], state.forebay(plant));
      Arrays.fill(outflow[plant], state.released(plant, 60, 0));
      Arrays.fill(turbine[plant], outflow[plant][0]);
      drop[plant] =
          exact
              ? model.settledDrop(plant, state)
              : model.latestDrop(plant, state, outlook.latest(plant, Quantity.TAILWATER));
    }
  }

  static Guess exact(RiverModel model, TimeGrid grid, Outlook outlook) {
    return new Guess(model, grid, outlook, true);
  }

  static Guess quick(RiverModel model, TimeGrid grid, Outlook outlook) {
    return new Guess(model, grid, outlook, false);
  }

  /** Takes the flows and levels of a course, which may be on an earlier grid. */
  void follow(Trajectory course) {
    int[] steps = stepsIn(course.grid());
    commitment.follow(course);
    for (int transfer = 0; transfer < carried.length; transfer++) {
      double[] last = course.carried(transfer);
      Arrays.setAll(carried[transfer], k -> last[steps[k]]);
    }
    for (int plant = 0; plant < turbine.length; plant++) {
      double[] lastTurbine = course.get(plant, Quantity.TURBINE);
      double[] lastOutflow = course.get(plant, Quantity.OUTFLOW);
      double[] lastForebay = course.get(plant, Quantity.FOREBAY);
      for (int k = 0; k < steps.length; k++) {
        turbine[plant][k] = lastTurbine[steps[k]];
        outflow[plant][k] = lastOutflow[steps[k]];
        forebay[plant][k + 1] = lastForebay[steps[k] + 1];
      }
    }
  }

  /** For each step, the one of another grid that holds its middle. */
  int[] stepsIn(TimeGrid other) {
    int[] steps = new int[grid.steps()];
    Arrays.setAll(steps, k -> other.stepAt((grid.epochSecond(k) + grid.epochSecond(k + 1)) / 2));
    return steps;
  }

  boolean hasLoad() {
    return !Double.isNaN(outlook.load(grid.epochSecond(0), grid.epochSecond(1)));
  }

  /** Whether a plant's power is tied in any step. */
  boolean isTied(int plant) {
    for (boolean step : tied[plant]) {
      if (step) {
        return true;
      }
    }
    return false;
  }

  void tieAll() {
    for (boolean[] plant : tied) {
      Arrays.fill(plant, true);
    }
  }
}
