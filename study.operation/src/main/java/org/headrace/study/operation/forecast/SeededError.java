package org.headrace.study.operation.forecast;

import java.time.Duration;
import java.util.Random;
import java.util.SplittableRandom;

/**
 * The truth times {@code 1 + size * noise * min(1, lead / growth)}. The noise is a standard normal
 * first-order autoregression over the hours, so that errors persist as real ones do.
 */
final class SeededError implements Forecast {
  private static final long HOUR = 3600;

  /** Hours of noise drawn beyond the period, after which the last holds. */
  private static final int SPARE_HOURS = 24 * 14;

  private final Profile truth;
  private final double size;
  private final double growth;
  private final double[] noise;

  SeededError(Profile truth, double size, Duration growth, Duration memory, long seed) {
    this.truth = truth;
    this.size = size;
    this.growth = (double) growth.toSeconds();
    noise = new double[(int) truth.grid().period().length().toHours() + SPARE_HOURS];
    Random random = new Random(new SplittableRandom(seed).nextLong());
    double kept = Math.exp(-(double) HOUR / (double) memory.toSeconds());
    noise[0] = random.nextGaussian();
    for (int hour = 1; hour < noise.length; hour++) {
      noise[hour] = kept * noise[hour - 1] + Math.sqrt(1 - kept * kept) * random.nextGaussian();
    }
  }

  @Override
  public double mean(long now, long from, long to) {
    long middle = (from + to) / 2;
    int hour = (int) Math.min(noise.length - 1, (middle - truth.grid().epochSecond(0)) / HOUR);
    return truth.mean(from, to)
        * (1 + size * noise[hour] * Math.min(1, (double) (middle - now) / growth));
  }
}
