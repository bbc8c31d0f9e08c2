package org.headrace.estimator.spline;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;

/**
 * The difference function of one meter: the volume, in m3, that must have passed it since the start
 * to explain the pool's level, less the volume recorded. Its slope is the meter's correction.
 */
final class Difference {
  private final double[] seconds;
  private final double[] volumes;

  /** Takes volumes at rising times after the start, at which the function is zero. */
  Difference(double[] seconds, double[] volumes) {
    this.seconds = seconds;
    this.volumes = volumes;
  }

  int size() {
    return seconds.length;
  }

  double seconds(int point) {
    return seconds[point];
  }

  double volume(int point) {
    return volumes[point];
  }

  /** The time of the last point, in s. */
  double span() {
    return seconds[size() - 1];
  }

  double endVolume() {
    return volumes[size() - 1];
  }

  /** The volume at any time: straight between points, and at the mean slope outside them. */
  double at(double time) {
    if (time <= 0 || time >= span()) {
      return endVolume() * time / span();
    }
    int found = Arrays.binarySearch(seconds, time);
    int after = found >= 0 ? found : -found - 1;
    double timeBefore = after == 0 ? 0 : seconds[after - 1];
    double before = after == 0 ? 0 : volumes[after - 1];
    return before + (volumes[after] - before) * (time - timeBefore) / (seconds[after] - timeBefore);
  }

  /** The greatest gap to another function on the same points, in m3. */
  double distanceTo(Difference other) {
    double distance = 0;
    for (int point = 0; point < size(); point++) {
      distance = Math.max(distance, Math.abs(volumes[point] - other.volumes[point]));
    }
    return distance;
  }

  /** The straight line from the start that fits best. */
  DoubleUnaryOperator leastSquaresLine() {
    double products = 0;
    double squares = 0;
    for (int point = 0; point < size(); point++) {
      products += seconds[point] * volumes[point];
      squares += seconds[point] * seconds[point];
    }
    double slope = products / squares;
    return time -> slope * time;
  }

  /** The straight line from the start to the last point, which keeps the water balance. */
  DoubleUnaryOperator balancedLine() {
    double slope = endVolume() / span();
    return time -> slope * time;
  }
}
