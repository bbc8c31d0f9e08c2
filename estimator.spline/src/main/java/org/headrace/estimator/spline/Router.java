package org.headrace.estimator.spline;

import org.headrace.api.model.Hydraulics;
import org.headrace.api.model.Simulation;
import org.headrace.api.river.Quantity;
import org.headrace.api.river.Trajectory;

/**
 * Simulates one period again and again into the same arrays of levels. Fresh ones would take 30 MB
 * for each trial on a year of minutes.
 */
final class Router {
  private final Hydraulics hydraulics;
  private final double[][] forebay;

  Router(Hydraulics hydraulics, Trajectory shape) {
    this.hydraulics = hydraulics;
    forebay = new double[shape.river().size()][shape.grid().steps() + 1];
  }

  /** These flows with the levels that they give, which hold only until the next call. */
  Trajectory route(Trajectory flows) {
    int plants = forebay.length;
    double[][] inflows = new double[plants][];
    double[][] outflows = new double[plants][];
    Simulation simulation = hydraulics.start(flows.start());
    Trajectory.Builder routed = flows.toBuilder();
    for (int plant = 0; plant < plants; plant++) {
      inflows[plant] = flows.get(plant, Quantity.INFLOW);
      outflows[plant] = flows.get(plant, Quantity.OUTFLOW);
      forebay[plant][0] = simulation.forebay(plant);
      routed.set(plant, Quantity.FOREBAY, forebay[plant]);
    }
    double[] inflow = new double[plants];
    double[] outflow = new double[plants];
    for (int step = 0; step < flows.grid().steps(); step++) {
      for (int plant = 0; plant < plants; plant++) {
        inflow[plant] = inflows[plant][step];
        outflow[plant] = outflows[plant][step];
      }
      simulation.step(flows.grid().seconds(step), inflow, outflow);
      for (int plant = 0; plant < plants; plant++) {
        forebay[plant][step + 1] = simulation.forebay(plant);
      }
    }
    return routed.build();
  }
}
