package org.headrace.study.balance;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.headrace.api.RunFailedException;
import org.headrace.api.model.Hydraulics;
import org.headrace.api.river.Quantity;
import org.headrace.api.river.Trajectory;

/** One estimator's answer beside the records, and its scores. */
record Reconciliation(String name, Trajectory measured, Trajectory reconciled) {
  /** How far, in m, the levels claimed may lie from those that the flows give. */
  private static final double BALANCE_TOLERANCE = 1e-4;

  /** Takes an answer only if its levels are those that its flows give. */
  static Reconciliation checked(
      String name, Trajectory measured, Trajectory reconciled, Hydraulics hydraulics) {
    Trajectory routed = hydraulics.route(reconciled);
    for (int plant = 0; plant < measured.river().size(); plant++) {
      double[] claimed = reconciled.get(plant, Quantity.FOREBAY);
      double[] simulated = routed.get(plant, Quantity.FOREBAY);
      for (int stamp = 0; stamp < claimed.length; stamp++) {
        if (!(Math.abs(claimed[stamp] - simulated[stamp]) <= BALANCE_TOLERANCE)) {
          throw new RunFailedException(
              "its level for %s at %s is not the one that its flows give."
                  .formatted(measured.river().plant(plant).id(), measured.grid().time(stamp)));
        }
      }
    }
    return new Reconciliation(name, measured, reconciled);
  }

  /** The corrected value less the recorded one, at each stamp or in each step. */
  IntToDoubleFunction change(int plant, Quantity quantity) {
    double[] before = measured.get(plant, quantity);
    double[] after = reconciled.get(plant, quantity);
    return k -> after[k] - before[k];
  }

  /** In m, over every stamp after the start. */
  double forebayRmse(int plant) {
    int steps = measured.grid().steps();
    IntToDoubleFunction error = change(plant, Quantity.FOREBAY);
    return Math.sqrt(
        IntStream.rangeClosed(1, steps).mapToDouble(error).map(x -> x * x).sum() / steps);
  }

  /** The simulated level less the recorded one at the end, in m. */
  double endError(int plant) {
    return change(plant, Quantity.FOREBAY).applyAsDouble(measured.grid().steps());
  }

  /** The mean flow added to the record, in m3/s. */
  double meanCorrection(int plant, Quantity flow) {
    int steps = measured.grid().steps();
    return IntStream.range(0, steps).mapToDouble(change(plant, flow)).sum() / steps;
  }

  boolean corrects(int plant, Quantity flow) {
    return !Arrays.equals(measured.get(plant, flow), reconciled.get(plant, flow));
  }

  /**
   * The summed absolute change of the corrected outflow, over the record's; NaN if that is flat.
   */
  double rampingRatio(int plant) {
    double recorded = travel(measured.get(plant, Quantity.OUTFLOW));
    return recorded == 0 ? Double.NaN : travel(reconciled.get(plant, Quantity.OUTFLOW)) / recorded;
  }

  private static double travel(double[] flow) {
    return IntStream.range(1, flow.length).mapToDouble(k -> Math.abs(flow[k] - flow[k - 1])).sum();
  }
}
