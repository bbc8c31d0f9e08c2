package org.headrace.api.model;

import org.headrace.api.river.Quantity;
import org.headrace.api.river.RiverState;
import org.headrace.api.river.Trajectory;
import org.osgi.annotation.versioning.ConsumerType;

/** The hydraulics of one river. Immutable, so that runs can share it. */
@ConsumerType
public interface Hydraulics {
  /** Starts a simulation. It must copy what it needs from the state, which may then move on. */
  Simulation start(RiverState state);

  /**
   * Adds the rows that tie the horizon's levels to its releases. For the same step lengths it
   * should add the same pattern, so that the solver can keep its analysis.
   */
  WaterBalance linearise(Horizon horizon);

  /** These flows, with the forebay levels that their inflow and outflow give. */
  default Trajectory route(Trajectory flows) {
    int plants = flows.river().size();
    int steps = flows.grid().steps();
    Simulation simulation = start(flows.start());
    double[][] forebay = new double[plants][steps + 1];
    double[] inflow = new double[plants];
    double[] outflow = new double[plants];
    for (int k = 0; k < steps; k++) {
      for (int plant = 0; plant < plants; plant++) {
        forebay[plant][k] = simulation.forebay(plant);
        inflow[plant] = flows.get(plant, Quantity.INFLOW)[k];
        outflow[plant] = flows.get(plant, Quantity.OUTFLOW)[k];
      }
      simulation.step(flows.grid().seconds(k), inflow, outflow);
    }
    Trajectory.Builder routed = flows.toBuilder();
    for (int plant = 0; plant < plants; plant++) {
      forebay[plant][steps] = simulation.forebay(plant);
      routed.set(plant, Quantity.FOREBAY, forebay[plant]);
    }
    return routed.build();
  }
}
