package org.headrace.study.season.input;

import java.time.Month;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.headrace.api.Dimension;
import org.headrace.api.inflow.InflowStatistics;
import org.headrace.api.option.Node;
import org.headrace.api.option.Option;
import org.headrace.api.option.Settings;
import org.headrace.api.option.Type;
import org.headrace.api.river.River;

/** Monthly inflow statistics that a study gives in place of a record. */
final class GivenStatistics {
  private static final Type<Monthly> CORRELATIONS =
      Monthly.of(Type.number().where(r -> Math.abs(r) <= 1, "a correlation from -1 to 1"));

  private static final Option<Monthly> MEAN =
      Option.of(
              "mean",
              Monthly.of(Type.quantity(Dimension.FLOW)),
              "The mean local inflow of each month.")
          .required();
  private static final Option<Monthly> DEVIATION =
      Option.of(
              "deviation",
              Monthly.of(Type.nonNegative(Dimension.FLOW)),
              "Its standard deviation from year to year.")
          .required();
  private static final Option<Monthly> PERSISTENCE =
      Option.of(
          "persistence",
          CORRELATIONS,
          "The correlation of each month's flow with that of the month before.");
  private static final Option<Map<String, Monthly>> CORRELATION =
      Option.of(
              "correlation",
              Type.named(CORRELATIONS),
              "The correlation with the inflow at other plants in the same month.")
          .orElse(Node.map());

  static final Type<Map<String, Settings>> TYPE =
      Type.named(Type.group(List.of(MEAN, DEVIATION, PERSISTENCE, CORRELATION)))
          .where(plants -> !plants.isEmpty(), "plants, each with its mean and deviation");

  private GivenStatistics() {}

  /** A plant that is not named has no local inflow. */
  static InflowStatistics read(Map<String, Settings> given, River river) {
    InflowStatistics.Builder statistics = InflowStatistics.builder(river.size());
    for (Month month : Month.values()) {
      IntStream.range(0, river.size()).forEach(site -> statistics.moments(site, month, 0, 0));
      Set<Set<Integer>> pairs = new HashSet<>();
      given.forEach(
          (id, keys) -> {
            int site = river.indexOf(id, keys.node().source());
            statistics.moments(
                site, month, keys.get(MEAN).in(month), keys.get(DEVIATION).in(month));
            keys.find(PERSISTENCE)
                .ifPresent(values -> statistics.persistence(site, month, values.in(month)));
            keys.get(CORRELATION)
                .forEach(
                    (otherId, values) -> {
                      int other = river.indexOf(otherId, keys.source(CORRELATION));
                      if (other == site || !pairs.add(Set.of(site, other))) {
                        throw keys.source(CORRELATION)
                            .error(
                                "the correlation of "
                                    + id
                                    + " with "
                                    + otherId
                                    + " is already settled. Expected each pair of plants once.");
                      }
                      statistics.correlation(site, other, month, values.in(month));
                    });
          });
    }
    return statistics.build();
  }
}
