package org.headrace.control.planner;

import java.util.function.DoubleUnaryOperator;
import org.headrace.api.control.Plan;
import org.headrace.api.river.Quantity;
import org.headrace.api.river.River;
import org.headrace.api.river.Trajectory;
import org.headrace.api.solver.Solution;

/** Reads a plan from the answer to a {@link Draft}. */
final class PlanReader {
  /** Power, in MW, that a plan may leave unclaimed through rounding. */
  private static final double UNCLAIMED = 0.01;

  private static final int BISECTIONS = 40;

  private PlanReader() {}

  static Plan read(Draft draft, Solution solution) {
    Trajectory.Builder course =
        Trajectory.builder(draft.model.river(), draft.grid(), draft.state());
    for (int plant = 0; plant < draft.cells.length; plant++) {
      readPlant(draft, solution, plant, course);
    }
    Plan plan = Plan.ofBasepoints(course.build());
    return solution.hasMultipliers() ? plan.withWaterValues(waterValues(draft, solution)) : plan;
  }

  private static void readPlant(
      Draft draft, Solution solution, int plant, Trajectory.Builder course) {
    int steps = draft.grid().steps();
    double[] inflow = new double[steps];
    double[] turbine = new double[steps];
    double[] spill = new double[steps];
    double[] outflow = new double[steps];
    double[] power = new double[steps];
    double[] forebay = new double[steps + 1];
    forebay[0] = draft.state().forebay(plant);
    for (int k = 0; k < steps; k++) {
      Cell cell = draft.cells[plant][k];
      double least = draft.problem().lower(cell.turbine);
      double passed = Math.max(least, Math.min(cell.maxFlow, solution.value(cell.turbine)));
      double claimed = solution.value(cell.power);
      double head = solution.value(cell.head);
      DoubleUnaryOperator output =
          flow -> Math.min(cell.ceiling(flow, head), draft.model.power(plant, flow, head));
      turbine[k] = passed;
      // Power is only bounded from above, so a plan can pass water without its power: that is
      // spill.
      if (cell.ceiling(passed, head) > claimed + UNCLAIMED
          && output.applyAsDouble(passed) > claimed + UNCLAIMED) {
        turbine[k] = flowFor(claimed, output, least, passed);
        claimed = Math.max(claimed, output.applyAsDouble(least));
      }
      inflow[k] = cell.inflow;
      spill[k] = cell.orderedSpill + Math.max(0, solution.value(cell.spill)) + passed - turbine[k];
      outflow[k] = turbine[k] + spill[k];
      power[k] = cell.maxFlow == 0 ? 0 : Math.max(0, claimed + draft.powerOffset[plant]);
      forebay[k + 1] = forebay[0] + solution.value(cell.rise);
    }
    course
        .set(plant, Quantity.INFLOW, inflow)
        .set(plant, Quantity.OUTFLOW, outflow)
        .set(plant, Quantity.FOREBAY, forebay)
        .set(plant, Quantity.TURBINE, turbine)
        .set(plant, Quantity.SPILL, spill)
        .set(plant, Quantity.POWER, power);
  }

  private static double flowFor(
      double power, DoubleUnaryOperator output, double least, double most) {
    double low = least;
    double high = most;
    for (int i = 0; i < BISECTIONS; i++) {
      double middle = (low + high) / 2;
      if (output.applyAsDouble(middle) < power) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /**
   * More inflow is worth the charges that it will meet on its way down, and what it saves in the
   * plan.
   */
  private static double[][] waterValues(Draft draft, Solution solution) {
    River river = draft.model.river();
    double[][] values = new double[river.size()][draft.grid().steps()];
    for (int plant = 0; plant < river.size(); plant++) {
      double charges = 0;
      for (int passed = plant; passed >= 0; passed = river.downstreamOf(passed)) {
        charges += draft.releaseCharge[passed];
      }
      for (int k = 0; k < values[plant].length; k++) {
        values[plant][k] =
            charges - solution.multiplier(draft.balance.row(plant, k)) / draft.grid().seconds(k);
      }
    }
    return values;
  }
}
