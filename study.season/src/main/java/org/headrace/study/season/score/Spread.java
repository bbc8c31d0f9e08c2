package org.headrace.study.season.score;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;

/** One figure in each replicate. */
public final class Spread {
  private final double[] values;

  private Spread(double[] values) {
    this.values = values;
  }

  public static <T> Spread of(List<T> replicates, ToDoubleFunction<T> figure) {
    return new Spread(replicates.stream().mapToDouble(figure).toArray());
  }

  /** Each replicate's figure, less its figure in another spread. */
  public Spread minus(Spread other) {
    return new Spread(
        IntStream.range(0, values.length).mapToDouble(i -> values[i] - other.values[i]).toArray());
  }

  /** Each replicate's figure, as a percentage of its figure in another spread. */
  public Spread percentOf(Spread other) {
    return new Spread(
        IntStream.range(0, values.length)
            .mapToDouble(i -> percent(values[i], other.values[i]))
            .toArray());
  }

  /** NaN unless the whole is above zero. */
  public static double percent(double part, double whole) {
    return whole > 0 ? 100 * part / whole : Double.NaN;
  }

  public double[] values() {
    return values.clone();
  }

  public double mean() {
    return StatUtils.mean(values);
  }

  public double deviation() {
    return values.length > 1 ? Math.sqrt(StatUtils.variance(values)) : Double.NaN;
  }

  /** The standard error of the mean. */
  public double error() {
    return deviation() / Math.sqrt(values.length);
  }

  public double min() {
    return StatUtils.min(values);
  }

  public double max() {
    return StatUtils.max(values);
  }

  public double percentile(double percent) {
    return new Percentile()
        .withEstimationType(Percentile.EstimationType.R_7)
        .evaluate(values, percent);
  }
}
