package org.headrace.study.season.input;

import java.time.Month;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.headrace.api.inflow.MonthlyFlows;
import org.headrace.api.river.Quantity;
import org.headrace.study.season.policy.Replicate;

/**
 * The monthly flows on record: for each quantity, the plants that have it, over the same months.
 */
final class History {
  /** A column of monthly means. */
  record Column(int plant, Quantity quantity) {}

  static final List<Quantity> QUANTITIES =
      List.of(Quantity.INFLOW, Quantity.OUTFLOW, Quantity.TURBINE);

  private final Month first;
  private final int plants;
  private final Map<Column, double[]> columns;
  private final int months;

  /** The columns must be of one length, and there must be at least one. */
  History(Month first, int plants, Map<Column, double[]> columns) {
    this.first = first;
    this.plants = plants;
    this.columns = Map.copyOf(columns);
    months = columns.values().iterator().next().length;
  }

  boolean has(int plant, Quantity quantity) {
    return columns.containsKey(new Column(plant, quantity));
  }

  boolean hasReleases() {
    return IntStream.range(0, plants).allMatch(plant -> has(plant, Quantity.OUTFLOW));
  }

  /** Local inflow; zero at a plant that has no record of it. */
  MonthlyFlows inflow() {
    return MonthlyFlows.of(first, all(Quantity.INFLOW));
  }

  /** The seasons that are on record without a gap. */
  List<Replicate> seasons(Calendar calendar, boolean withReleases) {
    if (!withReleases) {
      return inflow().stretches(calendar.month(0), calendar.months()).stream()
          .map(Replicate::of)
          .toList();
    }
    double[][] outflow = all(Quantity.OUTFLOW);
    double[][] turbine = all(Quantity.TURBINE);
    for (int plant = 0; plant < plants; plant++) {
      for (int month = 0; month < months; month++) {
        if (!has(plant, Quantity.TURBINE) || Double.isNaN(turbine[plant][month])) {
          turbine[plant][month] = outflow[plant][month];
        }
      }
    }
    double[][] stacked =
        Stream.of(all(Quantity.INFLOW), outflow, turbine)
            .flatMap(Arrays::stream)
            .toArray(double[][]::new);
    return MonthlyFlows.of(first, stacked).stretches(calendar.month(0), calendar.months()).stream()
        .map(
            season ->
                new Replicate(
                    part(season, 0),
                    Optional.of(new Replicate.Made(part(season, 1), part(season, 2)))))
        .toList();
  }

  private double[][] all(Quantity quantity) {
    return IntStream.range(0, plants)
        .mapToObj(
            plant -> columns.getOrDefault(new Column(plant, quantity), new double[months]).clone())
        .toArray(double[][]::new);
  }

  private MonthlyFlows part(MonthlyFlows stacked, int part) {
    double[][] flows = new double[plants][stacked.months()];
    for (int plant = 0; plant < plants; plant++) {
      for (int month = 0; month < stacked.months(); month++) {
        flows[plant][month] = stacked.flow(part * plants + plant, month);
      }
    }
    return MonthlyFlows.of(stacked.month(0), flows);
  }
}
