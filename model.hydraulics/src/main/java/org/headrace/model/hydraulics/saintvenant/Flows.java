package org.headrace.model.hydraulics.saintvenant;

import java.util.Arrays;
import org.headrace.api.model.Simulation;
import org.headrace.api.river.RiverState;

/** The flows of one step, in m3/s by plant, as in {@link Simulation#stepWithLocks}. */
final class Flows {
  final double[] inflow;
  final double[] outflow;
  final double[] filling;
  final double[] emptying;

  Flows(double[] inflow, double[] outflow, double[] filling, double[] emptying) {
    this.inflow = inflow;
    this.outflow = outflow;
    this.filling = filling;
    this.emptying = emptying;
  }

  /** Flows with every lock at rest. */
  Flows(double[] inflow, double[] outflow) {
    this(inflow, outflow, new double[inflow.length], new double[inflow.length]);
  }

  /** Each plant's mean release between two times, in seconds before a state, and no inflow. */
  static Flows released(RiverState state, int plants, double earlier, double later) {
    double[] outflow = new double[plants];
    Arrays.setAll(outflow, plant -> state.released(plant, earlier, later));
    return new Flows(new double[plants], outflow);
  }
}
