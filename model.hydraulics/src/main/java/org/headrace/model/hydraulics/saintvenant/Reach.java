package org.headrace.model.hydraulics.saintvenant;

import java.util.List;
import java.util.OptionalDouble;
import org.headrace.api.river.River;

/** A reach as the study describes it: its channel and lake, and where flows join it. Immutable. */
final class Reach {
  /**
   * Where flows enter and leave, in m from the head of the reach.
   *
   * @param releases where each plant above joins, in the order of {@link River#upstreamOf}
   * @param lockOutlets where the lock of each plant above empties
   * @param inflow where local inflow enters; if empty it is spread over the water's surface
   */
  record Junctions(
      List<Double> releases, List<Double> lockOutlets, double lockIntake, OptionalDouble inflow) {}

  private final Channel channel;
  private final Lake lake;
  private final Junctions junctions;

  Reach(Channel channel, Lake lake, Junctions junctions) {
    this.channel = channel;
    this.lake = lake;
    this.junctions = junctions;
  }

  Channel channel() {
    return channel;
  }

  Lake lake() {
    return lake;
  }

  Junctions junctions() {
    return junctions;
  }

  /** The water in the reach when it lies flat at a level, in m3. */
  double flatVolume(double level) {
    return channel.flatVolume(level) + lake.volume(level);
  }
}
