package org.headrace.model.hydraulics.saintvenant;

import org.headrace.api.river.Pool;

/**
 * The part of a plant's pool that its channel does not account for. It lies flat at the dam, so a
 * reach stores what the river's own description of the pool says. Immutable.
 */
final class Lake {
  static final Lake NONE = new Lake(0, new double[2]);

  /** The table runs from the bed at the dam to 400 m above it, and then straight on. */
  private static final double ROW_HEIGHT = 0.1;

  private static final int ROWS = 4000;

  private final double bed;
  private final double[] volumes;

  private Lake(double bed, double[] volumes) {
    this.bed = bed;
    this.volumes = volumes;
  }

  static Lake beside(Channel channel, Pool pool) {
    double bed = channel.section(channel.dam()).bed();
    double[] volumes = new double[ROWS];
    double below = pool.volume(bed) - channel.flatVolume(bed);
    for (int row = 1; row < ROWS; row++) {
      double level = bed + row * ROW_HEIGHT;
      double excess = pool.volume(level) - channel.flatVolume(level);
      volumes[row] = volumes[row - 1] + Math.max(0, excess - below);
      below = excess;
    }
    return new Lake(bed, volumes);
  }

  /** In m3. */
  double volume(double level) {
    int row = row(level);
    return volumes[row] + (level - bed - row * ROW_HEIGHT) * area(level);
  }

  /** In m2. */
  double area(double level) {
    int row = row(level);
    return (volumes[row + 1] - volumes[row]) / ROW_HEIGHT;
  }

  private int row(double level) {
    return Math.max(0, Math.min(volumes.length - 2, (int) ((level - bed) / ROW_HEIGHT)));
  }
}
