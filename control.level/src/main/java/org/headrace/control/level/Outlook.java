package org.headrace.control.level;

import java.util.function.IntToDoubleFunction;

/**
 * The state of a pool's linear model: its level error, in m, now and after each coming slice if no
 * flow changes again.
 */
final class Outlook {
  private final double[] errors;

  /** The rise in each slice beyond the last, in m. */
  private double slope;

  /** A pool at its target, followed for so many intervals. */
  Outlook(int intervals) {
    errors = new double[intervals * PoolModel.SLICES + 1];
  }

  /** A copy that is followed for fewer intervals, to try changes on. It must not be advanced. */
  Outlook first(int intervals) {
    Outlook copy = new Outlook(intervals);
    System.arraycopy(errors, 0, copy.errors, 0, copy.errors.length);
    return copy;
  }

  /** The level error once so many intervals have passed. */
  double after(int intervals) {
    return errors[intervals * PoolModel.SLICES];
  }

  /** The mean level error during a coming interval. */
  double during(int interval) {
    double sum = 0;
    for (int slice = 1; slice <= PoolModel.SLICES; slice++) {
      sum += errors[interval * PoolModel.SLICES + slice];
    }
    return sum / PoolModel.SLICES;
  }

  /** Takes in a change of flow, in m3/s, that comes so many slices from now. */
  void add(StepResponse response, double change, int slices) {
    if (change != 0) {
      for (int i = slices + 1; i < errors.length; i++) {
        errors[i] += change * response.after(i - slices);
      }
      slope += change * response.slope();
    }
  }

  /** Takes in a forcing's flow in each coming slice, after the one given; returns the last. */
  double follow(StepResponse response, double before, int slices, IntToDoubleFunction flow) {
    double latest = before;
    for (int slice = 0; slice < slices; slice++) {
      double next = flow.applyAsDouble(slice);
      add(response, next - latest, slice);
      latest = next;
    }
    return latest;
  }

  /** Lets one interval pass. */
  void advance() {
    int kept = errors.length - PoolModel.SLICES;
    System.arraycopy(errors, PoolModel.SLICES, errors, 0, kept);
    for (int i = kept; i < errors.length; i++) {
      errors[i] = errors[i - 1] + slope;
    }
  }
}
