package org.headrace.control.planner;

import java.util.Arrays;
import org.headrace.api.control.Outlook;
import org.headrace.api.river.Quantity;
import org.headrace.api.river.River;
import org.headrace.api.river.Trajectory;
import org.headrace.api.series.TimeGrid;
import org.jspecify.annotations.Nullable;

/**
 * The course that the models are linearised about: the last plan, or else the river as it stands.
 */
final class Expectation {
  final double[][] turbine;
  final double[][] outflow;

  /** By stamp; the other arrays are by step. */
  final double[][] forebay;

  Expectation(River river, TimeGrid grid, Outlook outlook, @Nullable Trajectory last) {
    turbine = new double[river.size()][grid.steps()];
    outflow = new double[river.size()][grid.steps()];
    forebay = new double[river.size()][grid.steps() + 1];
    for (int plant = 0; plant < river.size(); plant++) {
      Arrays.fill(forebay[plant], outlook.state().forebay(plant));
      double released = outlook.state().released(plant, 60, 0);
      double greatest = river.plant(plant).limit(Quantity.TURBINE).max(grid.epochSecond(0));
      Arrays.fill(outflow[plant], released);
      Arrays.fill(turbine[plant], Math.min(released, greatest));
    }
    if (last != null) {
      follow(last, grid);
    }
  }

  private void follow(Trajectory last, TimeGrid grid) {
    int[] steps = new int[grid.steps()];
    Arrays.setAll(
        steps, k -> last.grid().stepAt((grid.epochSecond(k) + grid.epochSecond(k + 1)) / 2));
    for (int plant = 0; plant < turbine.length; plant++) {
      double[] lastTurbine = last.get(plant, Quantity.TURBINE);
      double[] lastOutflow = last.get(plant, Quantity.OUTFLOW);
      double[] lastForebay = last.get(plant, Quantity.FOREBAY);
      for (int k = 0; k < steps.length; k++) {
        turbine[plant][k] = lastTurbine[steps[k]];
        outflow[plant][k] = lastOutflow[steps[k]];
        forebay[plant][k + 1] = lastForebay[steps[k] + 1];
      }
    }
  }
}
