package org.headrace.control.level;

/**
 * Expects a lock that has begun to fill, or to empty, to pass as much water as it did last time.
 */
final class Locking {
  /** Volumes are in slices times m3/s, and peaks in m3/s. */
  private double volume;

  private double peak;
  private double lastVolume;
  private double lastPeak;

  /** Takes in the flow of the slice that has just passed. */
  void observe(double flow) {
    if (flow > 0) {
      volume += flow;
      peak = Math.max(peak, flow);
    } else if (volume > 0) {
      lastVolume = volume;
      lastPeak = peak;
      volume = 0;
      peak = 0;
    }
  }

  /** The flow that is expected so many slices from now. No new locking is. */
  double expected(int later) {
    return volume == 0
        ? 0
        : Math.max(0, Math.min(lastPeak, lastVolume - volume - later * lastPeak));
  }
}
