package org.headrace.api.river;

import java.util.Arrays;

/** A pool whose volume is piecewise linear in its level. */
final class TablePool implements Pool {
  private final double[] levels;
  private final double[] volumes;
  private final boolean bounded;

  TablePool(double[] levels, double[] volumes, boolean bounded) {
    if (levels.length < 2 || levels.length != volumes.length) {
      throw new IllegalArgumentException(
          "a storage table needs at least two rows, each with a level and a volume.");
    }
    for (int i = 1; i < levels.length; i++) {
      if (!(levels[i] > levels[i - 1] && volumes[i] > volumes[i - 1])) {
        throw new IllegalArgumentException(
            "row "
                + (i + 1)
                + " of the storage table does not rise. Expected a greater level and volume than in the row before.");
      }
    }
    this.levels = levels;
    this.volumes = volumes;
    this.bounded = bounded;
  }

  @Override
  public double volume(double level) {
    int i = segment(levels, level);
    return volumes[i] + (level - levels[i]) * slope(i);
  }

  @Override
  public double level(double volume) {
    int i = segment(volumes, volume);
    return levels[i] + (volume - volumes[i]) / slope(i);
  }

  @Override
  public double area(double level) {
    return slope(segment(levels, level));
  }

  @Override
  public double minVolume() {
    return bounded ? volumes[0] : Double.NEGATIVE_INFINITY;
  }

  @Override
  public double maxVolume() {
    return bounded ? volumes[volumes.length - 1] : Double.POSITIVE_INFINITY;
  }

  private double slope(int i) {
    return (volumes[i + 1] - volumes[i]) / (levels[i + 1] - levels[i]);
  }

  private static int segment(double[] column, double value) {
    if (column.length == 2) {
      return 0;
    }
    int found = Arrays.binarySearch(column, value);
    return Math.max(0, Math.min(column.length - 2, found >= 0 ? found : -found - 2));
  }
}
