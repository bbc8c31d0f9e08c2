package org.headrace.control.level;

/** How a forebay rises, in m, after a flow steps up by 1 m3/s. Once its waves die it is a ramp. */
final class StepResponse {
  private final double[] rises;
  private final double slope;

  /** Takes the rise after 0, 1, 2 and more slices of time. */
  StepResponse(double[] rises) {
    this.rises = rises;
    int last = rises.length - 1;
    slope = (rises[last] - rises[last / 2]) / (last - last / 2);
  }

  /** The rise after so many slices; none before the step. */
  double after(int slices) {
    int last = rises.length - 1;
    return slices <= 0 ? 0 : slices <= last ? rises[slices] : rises[last] + slope * (slices - last);
  }

  /** The mean rise during an interval, counted from 0 for the one that the step begins. */
  double during(int interval) {
    double sum = 0;
    for (int slice = 1; slice <= PoolModel.SLICES; slice++) {
      sum += after(interval * PoolModel.SLICES + slice);
    }
    return sum / PoolModel.SLICES;
  }

  /** The lasting rate of rise, in m a slice: the slice's length over the pool's area. */
  double slope() {
    return slope;
  }
}
