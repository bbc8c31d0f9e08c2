package org.headrace.estimator.spline;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.headrace.api.river.Quantity;
import org.headrace.api.river.River;
import org.headrace.api.river.Trajectory;

/** A recorded flow that may be biased: a plant's outflow, or the local inflow to its pool. */
record Meter(int plant, Quantity quantity) {
  static Meter outflow(int plant) {
    return new Meter(plant, Quantity.OUTFLOW);
  }

  static Meter inflow(int plant) {
    return new Meter(plant, Quantity.INFLOW);
  }

  double[] read(Trajectory flows) {
    return flows.get(plant, quantity);
  }

  /** The correction in a step that would stop the turbines, in m3/s. Inflow has no such floor. */
  IntToDoubleFunction leastCorrection(Trajectory flows) {
    if (quantity == Quantity.INFLOW) {
      return step -> Double.NEGATIVE_INFINITY;
    }
    double[] outflow = read(flows);
    if (flows.has(plant, Quantity.TURBINE)) {
      double[] turbine = flows.get(plant, Quantity.TURBINE);
      return step -> -Math.min(turbine[step], outflow[step]);
    }
    if (flows.has(plant, Quantity.SPILL)) {
      double[] spill = flows.get(plant, Quantity.SPILL);
      return step -> -Math.max(0, outflow[step] - spill[step]);
    }
    return step -> -outflow[step];
  }

  /** The flows with a correction, in m3/s, added. Outflow changes through the turbines. */
  Trajectory corrected(Trajectory flows, double[] correction) {
    Trajectory.Builder corrected = flows.toBuilder();
    corrected.set(plant, quantity, sum(read(flows), correction));
    if (quantity == Quantity.OUTFLOW && flows.has(plant, Quantity.TURBINE)) {
      corrected.set(plant, Quantity.TURBINE, sum(flows.get(plant, Quantity.TURBINE), correction));
    }
    return corrected.build();
  }

  /** As in {@code the outflow of GCL}. */
  String describe(River river) {
    return "the " + quantity.key() + " of " + river.plant(plant).id();
  }

  private static double[] sum(double[] flow, double[] correction) {
    double[] sum = new double[flow.length];
    Arrays.setAll(sum, step -> flow[step] + correction[step]);
    return sum;
  }
}
