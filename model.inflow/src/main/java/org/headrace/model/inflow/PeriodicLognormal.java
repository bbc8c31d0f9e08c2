package org.headrace.model.inflow;

import java.time.Month;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Function;
import org.headrace.api.inflow.InflowModel;
import org.headrace.api.inflow.MonthlyFlows;

/**
 * Lognormal flows whose scores follow {@code z(t) = persistence z(t - 1) + shocks e(t)}, with e
 * independent standard normals. Each calendar month has its own coefficients.
 */
final class PeriodicLognormal implements InflowModel {
  /**
   * One calendar month; each array is by site.
   *
   * @param shocks a square root of the covariance of what is new in the month
   * @param spread a square root of the scores' correlation, to begin from with nothing observed
   */
  record Terms(List<Lognormal> flows, double[] persistence, double[][] shocks, double[][] spread) {}

  private final Map<Month, Terms> terms;

  PeriodicLognormal(Function<Month, Terms> byMonth) {
    terms = new EnumMap<>(Month.class);
    for (Month month : Month.values()) {
      terms.put(month, byMonth.apply(month));
    }
  }

  @Override
  public List<MonthlyFlows> draw(Month first, int months, int count, long seed) {
    SplittableRandom seeds = new SplittableRandom(seed);
    List<MonthlyFlows> replicates = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      Random random = new Random(seeds.nextLong());
      replicates.add(walk(first, months, mix(of(first.minus(1)).spread(), random), random));
    }
    return replicates;
  }

  @Override
  public List<MonthlyFlows> drawAfter(MonthlyFlows observed, int months, int count, long seed) {
    int last = observed.months() - 1;
    if (last < 0) {
      return draw(observed.month(0), months, count, seed);
    }
    List<Lognormal> flows = of(observed.month(last)).flows();
    double[] scores = new double[observed.sites()];
    Arrays.setAll(scores, site -> flows.get(site).score(observed.flow(site, last)));
    // Another stream than that of draw, so that a forecast never repeats a replicate's own shocks.
    SplittableRandom seeds = new SplittableRandom(seed + observed.months()).split();
    List<MonthlyFlows> replicates = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      replicates.add(
          walk(observed.month(last + 1), months, scores.clone(), new Random(seeds.nextLong())));
    }
    return replicates;
  }

  private MonthlyFlows walk(Month first, int months, double[] scores, Random random) {
    double[][] flows = new double[scores.length][months];
    for (int step = 0; step < months; step++) {
      Terms month = of(first.plus(step));
      double[] shocks = mix(month.shocks(), random);
      for (int site = 0; site < scores.length; site++) {
        scores[site] = month.persistence()[site] * scores[site] + shocks[site];
        flows[site][step] = month.flows().get(site).flow(scores[site]);
      }
    }
    return MonthlyFlows.of(first, flows);
  }

  private Terms of(Month month) {
    return Objects.requireNonNull(terms.get(month));
  }

  /** Normals whose covariance has this square root. */
  private static double[] mix(double[][] root, Random random) {
    double[] mixed = new double[root.length];
    for (int source = 0; source < root.length; source++) {
      double normal = random.nextGaussian();
      for (int site = 0; site < root.length; site++) {
        mixed[site] += root[site][source] * normal;
      }
    }
    return mixed;
  }
}
