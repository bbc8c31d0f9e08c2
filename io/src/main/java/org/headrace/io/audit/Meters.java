package org.headrace.io.audit;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.headrace.api.river.Quantity;
import org.headrace.io.records.Column;
import org.headrace.io.text.Words;

/** Meters that disagree: from one dam to the next, or between a dam's total and its parts. */
final class Meters {
  private static final long DAY = 86_400;

  /** The share of the flow that may be lost between two dams. */
  private static final double LOSS = 0.01;

  /** The share that may be gained, as small tributaries, ladders and leaks go unrecorded. */
  private static final double GAIN = 0.03;

  private Meters() {}

  static List<Finding> find(Site site) {
    Column outflow = site.get(Quantity.OUTFLOW);
    return outflow == null
        ? List.of()
        : Stream.concat(alongRiver(site, outflow).stream(), atDam(site, outflow).stream()).toList();
  }

  /** Over the days with whole records: what left and was stored, against what came. */
  private static Optional<Finding> alongRiver(Site site, Column outflow) {
    Column inflow = site.get(Quantity.INFLOW);
    List<Site> upstream = site.upstream();
    boolean stores = site.plant().hasPool() && site.get(Quantity.FOREBAY) != null;
    if (upstream.isEmpty() && (inflow == null || !stores)) {
      return Optional.empty();
    }
    double came = 0;
    double went = 0;
    int days = 0;
    for (long from = outflow.stamp(0); from + DAY <= outflow.stamp(outflow.size()); from += DAY) {
      long to = from + DAY;
      double in = site.arriving(upstream, from, to) + (inflow == null ? 0 : inflow.mean(from, to));
      double out = outflow.mean(from, to) + (stores ? site.filling(from, to) : 0);
      if (Double.isFinite(in + out)) {
        came += in;
        went += out;
        days++;
      }
    }
    double share = went / came - 1;
    if (!(came > 0 && (share < -LOSS || share > GAIN))) {
      return Optional.empty();
    }
    String sources =
        Stream.concat(
                upstream.stream().map(above -> above.id() + ".outflow"),
                Stream.ofNullable(inflow).map(site::name))
            .collect(Collectors.joining(" and "));
    String text =
        Site.format(
            "Over %s, %.0f m3/s (%.1f%%) %s than %s, net of storage. %s",
            Words.count(days, "day"),
            Math.abs(went - came) / days,
            100 * Math.abs(share),
            share < 0 ? "less" : "more",
            sources,
            share < 0
                ? "The meters disagree, or water is taken out."
                : "The meters disagree, or a tributary is not recorded.");
    return Optional.of(
        new Finding(Finding.Kind.METERS, site.name(outflow), text)
            .with("excess_m3s", (went - came) / days));
  }

  private static Optional<Finding> atDam(Site site, Column outflow) {
    Column turbine = site.get(Quantity.TURBINE);
    Column spill = site.get(Quantity.SPILL);
    if (turbine == null) {
      return Optional.empty();
    }
    double share =
        Site.median(
            outflow.size(),
            row -> {
              long from = outflow.stamp(row);
              long to = outflow.stamp(row + 1);
              return outflow.value(row)
                      / (turbine.mean(from, to) + (spill == null ? 0 : spill.mean(from, to)))
                  - 1;
            });
    if (!(share < -LOSS || (spill != null && share > 2 * GAIN))) {
      return Optional.empty();
    }
    String text =
        Site.format(
            "Usually %.1f%% %s than turbine flow and spill together. The meters disagree, or a unit is wrong.",
            100 * Math.abs(share), share < 0 ? "less" : "more");
    return Optional.of(
        new Finding(Finding.Kind.METERS, site.name(outflow), text)
            .with("excess_percent", 100 * share));
  }
}
