package org.headrace.io.audit;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.headrace.api.model.Hpf;
import org.headrace.api.river.Quantity;
import org.headrace.io.records.Column;
import org.headrace.io.records.Spread;
import org.headrace.io.text.Words;

/** Whether power, turbine flow and head can all be true: efficiency = P / (rho g Q H). */
final class Efficiency {
  /** No plant at a fair load is below this efficiency, or above 1. */
  private static final double LEAST = 0.4;

  /** Below this share of the high flow, rounding and idling swamp the ratio. */
  private static final double FAIR_LOAD = 0.2;

  private Efficiency() {}

  static List<Finding> find(Site site) {
    Column turbine = site.get(Quantity.TURBINE);
    Column power = site.get(Quantity.POWER);
    Column forebay = site.get(Quantity.FOREBAY);
    Column tailwater = site.get(Quantity.TAILWATER);
    if (turbine == null || power == null || forebay == null || tailwater == null) {
      return List.of();
    }
    Column pace = power.step() > turbine.step() ? power : turbine;
    double fair = FAIR_LOAD * Spread.high(turbine);
    double[] efficiency = new double[pace.size()];
    for (int row = 0; row < efficiency.length; row++) {
      long from = pace.stamp(row);
      long to = pace.stamp(row + 1);
      double flow = turbine.mean(from, to);
      double head = forebay.level((from + to) / 2) - tailwater.level((from + to) / 2);
      efficiency[row] =
          flow > fair && head > 0
              ? power.mean(from, to) / (Hpf.WATER_POWER * flow * head)
              : Double.NaN;
    }
    double median = Site.median(efficiency.length, row -> efficiency[row]);
    int[] impossible =
        IntStream.range(0, efficiency.length)
            .filter(row -> efficiency[row] > 1 || efficiency[row] < LEAST)
            .toArray();
    if (impossible.length == 0) {
      return List.of();
    }
    double share =
        (double) impossible.length
            / (double) Arrays.stream(efficiency).filter(Double::isFinite).count();
    String text =
        median > 1 || median < LEAST
            ? Site.format(
                "Power, turbine flow and head give an impossible efficiency: its median is %.3g. Check their units, and the datum of each level.",
                median)
            : Site.format(
                "Impossible efficiency (above 1 or below %.1f) in %s, %.2f%% of those at a fair load, first at %s. The median is %.2f.",
                LEAST,
                Words.count(impossible.length, "row"),
                100 * share,
                pace.writtenTime(impossible[0]),
                median);
    return List.of(
        new Finding(Finding.Kind.EFFICIENCY, site.id(), text)
            .with("median", median)
            .with("impossible_percent", 100 * share));
  }
}
