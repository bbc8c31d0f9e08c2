package org.headrace.study.calibration.routing;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.headrace.api.option.Node;
import org.headrace.api.result.Result;
import org.headrace.api.study.StudyContext;

/** Writes the firm results in the words of a study file, so that they can be used as they are. */
final class FittedRiver {
  private FittedRiver() {}

  /** Adds {@code fitted-river}, a river file, and {@code muskingum}, a choice of hydraulics. */
  static void add(StudyContext context, List<PoolOutcome> pools, Result.Builder result) {
    Node written = context.settings().node().get("river").orElseThrow();
    Node river =
        written.shape() == Node.Shape.MAP
            ? written
            : context.readDocument(written.source().resolve(written.text()));
    Node plants = river.get("plants").orElse(Node.map());
    Node reaches = Node.map();
    for (PoolOutcome pool : pools) {
      if (pool.fit().isEmpty()) {
        continue;
      }
      PoolFit fit = pool.fit().get();
      String id = pool.plant().id();
      // A surveyed storage curve says more than one fitted area.
      if (pool.areaIsFirm() && !pool.hasStorageCurve()) {
        plants = set(plants, id, "area", rounded(fit.delay().area().value() / 1e6) + " km2");
      }
      for (int reach = 0; reach < pool.above().size(); reach++) {
        if (pool.reachIsFirm(reach)) {
          String from = pool.above().get(reach).id();
          List<Estimate> muskingum = fit.muskingum().reaches().get(reach);
          plants =
              set(plants, from, "travel-time", minutes(fit.delay().reaches().get(reach).get(0)));
          reaches = set(reaches, from, "storage-time", minutes(muskingum.get(0)));
          reaches = set(reaches, from, "weighting", decimals(muskingum.get(1).value(), 3));
        }
      }
    }
    result.document("fitted-river", withFullPaths(river.with("plants", plants)));
    if (!reaches.entries().isEmpty()) {
      Node choice = Node.map().with("use", "muskingum").with("reaches", reaches);
      result.document("muskingum", Node.map().with("hydraulics", choice));
    }
  }

  private static Node set(Node plants, String id, String key, String value) {
    return plants.with(id, plants.get(id).orElse(Node.map()).with(key, value));
  }

  /** The river is written to another folder, from which its relative paths would not hold. */
  private static Node withFullPaths(Node node) {
    if (node.shape() == Node.Shape.LIST) {
      return Node.list(node.items().stream().map(FittedRiver::withFullPaths).toList());
    }
    if (node.shape() != Node.Shape.MAP) {
      return node;
    }
    Map<String, Node> entries = new LinkedHashMap<>();
    node.entries()
        .forEach(
            (key, value) ->
                entries.put(
                    key,
                    key.equals("file") && value.shape() == Node.Shape.TEXT
                        ? Node.of(
                            value
                                .source()
                                .resolve(value.text())
                                .toAbsolutePath()
                                .normalize()
                                .toString())
                        : withFullPaths(value)));
    return Node.map(entries);
  }

  private static String minutes(Estimate seconds) {
    return decimals(seconds.value() / 60, 1) + " min";
  }

  private static String decimals(double value, int places) {
    return String.format(Locale.ROOT, "%." + places + "f", value);
  }

  private static String rounded(double value) {
    return String.format(Locale.ROOT, "%.4g", value);
  }
}
