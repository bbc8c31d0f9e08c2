package org.headrace.testkit;

import java.time.Duration;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.headrace.api.model.Fitting;
import org.headrace.api.model.Hpf;
import org.headrace.api.option.Services;
import org.headrace.api.option.Settings;
import org.headrace.api.records.Observations;
import org.headrace.api.records.Observations.Column;
import org.headrace.api.river.Plant;

/** Rows to fit a tailrace or an HPF to, without a framework. */
public record TestFitting(
    Observations rows, Optional<Observations> use, Settings settings, TestNotes notes)
    implements Fitting {
  /** The id of the plant in {@link #syntheticRows}. */
  public static final String PLANT = "UPPER";

  /** A fit with no period of use. */
  public static TestFitting of(Observations rows, Settings settings) {
    return new TestFitting(rows, Optional.empty(), settings, new TestNotes());
  }

  /**
   * Seeded hourly rows of an invented plant. Flows run from 200 to 2,000 m3/s, the pool below from
   * 99 to 101 m, and heads from about 46 to 52 m. Efficiency peaks at 0.9, at 1,300 m3/s.
   */
  public static Observations syntheticRows(int count, boolean poolBelow) {
    Random random = new Random(1);
    Map<Column, double[]> columns = new EnumMap<>(Column.class);
    double earlierBelow = 100;
    double earlierTailwater = 101;
    for (int row = 0; row < count; row++) {
      double flow = 200 + 1800 * random.nextDouble();
      double below = 99 + 2 * random.nextDouble();
      double tailwater = 100 + 0.0015 * flow + 0.2 * (below - 100) + 0.01 * random.nextGaussian();
      double forebay = 149 + 3 * random.nextDouble();
      double efficiency =
          0.9 - 0.05 * Math.pow((flow - 1300) / 1000, 2) + 0.001 * random.nextGaussian();
      Map<Column, Double> values =
          new EnumMap<>(
              Map.of(
                  Column.OUTFLOW,
                  flow,
                  Column.TURBINE,
                  flow,
                  Column.FOREBAY,
                  forebay,
                  Column.TAILWATER,
                  tailwater,
                  Column.EARLIER_TAILWATER,
                  earlierTailwater,
                  Column.POWER,
                  Hpf.WATER_POWER * efficiency * flow * (forebay - tailwater)));
      if (poolBelow) {
        values.putAll(Map.of(Column.DOWNSTREAM, below, Column.EARLIER_DOWNSTREAM, earlierBelow));
      }
      for (var value : values.entrySet()) {
        columns.computeIfAbsent(value.getKey(), column -> new double[count])[row] =
            value.getValue();
      }
      earlierBelow = below;
      earlierTailwater = tailwater;
    }
    Plant.Builder plant = Plant.builder(PLANT);
    if (poolBelow) {
      plant.downstream("LOWER", Duration.ZERO);
    }
    Observations rows =
        Observations.of(
            plant.build(),
            IntStream.rangeClosed(1, count).mapToLong(hour -> 3600L * hour).toArray());
    for (var column : columns.entrySet()) {
      rows = rows.with(column.getKey(), column.getValue());
    }
    return rows;
  }

  @Override
  public Services services() {
    return TestServices.of();
  }
}
