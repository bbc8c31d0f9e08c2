package org.headrace.io.river;

import org.apache.commons.math3.analysis.polynomials.PolynomialFunction;
import org.headrace.api.river.Pool;
import org.headrace.io.text.Words;

/** A pool whose level is a polynomial in its volume over a range, and straight beyond it. */
final class PolynomialPool implements Pool {
  private static final int POINTS_CHECKED = 1000;
  private static final int MOST_ITERATIONS = 100;

  /** The share of the range to which a volume is found. */
  private static final double TOLERANCE = 1e-14;

  private final PolynomialFunction curve;
  private final PolynomialFunction slope;
  private final double min;
  private final double max;

  /** Level in m is the sum of {@code coefficients[i]} times the volume in m3 to the power i. */
  PolynomialPool(double[] coefficients, double min, double max) {
    if (coefficients.length < 2 || !(max > min)) {
      throw new IllegalArgumentException(
          "a storage polynomial needs at least two coefficients, and 'max' above 'min'.");
    }
    curve = new PolynomialFunction(coefficients);
    slope = curve.polynomialDerivative();
    this.min = min;
    this.max = max;
    for (int i = 0; i <= POINTS_CHECKED; i++) {
      double volume = min + (max - min) * i / POINTS_CHECKED;
      if (!(slope.value(volume) > 0) || !Double.isFinite(curve.value(volume))) {
        throw new IllegalArgumentException(
            "the level does not rise at "
                + Words.number(volume / 1e6)
                + " hm3. Expected a polynomial that rises from 'min' to 'max', with its constant first.");
      }
    }
  }

  @Override
  public double level(double volume) {
    double within = within(volume);
    return curve.value(within) + slope.value(within) * (volume - within);
  }

  /** Newton's method, kept within a bracket. */
  @Override
  public double volume(double level) {
    double lowest = curve.value(min);
    double highest = curve.value(max);
    if (level <= lowest) {
      return min + (level - lowest) / slope.value(min);
    } else if (level >= highest) {
      return max + (level - highest) / slope.value(max);
    }
    double low = min;
    double high = max;
    double volume = min + (max - min) * (level - lowest) / (highest - lowest);
    for (int i = 0; i < MOST_ITERATIONS; i++) {
      double excess = curve.value(volume) - level;
      double next = volume - excess / slope.value(volume);
      if (!(Math.abs(next - volume) > TOLERANCE * (max - min))
          || Math.abs(excess) <= Math.ulp(level)) {
        return next;
      }
      low = excess < 0 ? volume : low;
      high = excess > 0 ? volume : high;
      volume = next > low && next < high ? next : (low + high) / 2;
    }
    return volume;
  }

  @Override
  public double area(double level) {
    return 1 / slope.value(within(volume(level)));
  }

  @Override
  public double minVolume() {
    return min;
  }

  @Override
  public double maxVolume() {
    return max;
  }

  private double within(double volume) {
    return Math.max(min, Math.min(max, volume));
  }
}
