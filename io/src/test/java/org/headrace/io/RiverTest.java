package org.headrace.io;

import static org.headrace.io.TestStudy.KCFS;
import static org.headrace.io.TestStudy.assertRefused;
import static org.headrace.io.TestStudy.second;
import static org.headrace.io.TestStudy.write;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.headrace.api.river.Limit;
import org.headrace.api.river.Plant;
import org.headrace.api.river.Pool;
import org.headrace.api.river.Quantity;
import org.headrace.api.river.River;
import org.headrace.api.series.Timeline;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RiverTest {
  private static final double NONE = Double.POSITIVE_INFINITY;

  @TempDir Path folder;

  private Plant plant(String keys) {
    return new TestStudy(folder, "river: {plants: {A: {" + keys + "}}}").river().plant(0);
  }

  private static double[] at(Timeline line, String... times) {
    return Arrays.stream(times)
        .mapToDouble(time -> line.at(second(time.length() == 10 ? time + "T00:00Z" : time)))
        .toArray();
  }

  @Test
  void aWindowHoldsUpToItsEndAndTheLaterOfTwoWins() {
    Limit limit =
        plant(
                """
        forebay: {min: {usual: 100 ft, windows: [
          {from: 2024-01-02T00:00Z, to: 2024-01-05T00:00Z, value: 20 m},
          {from: 2024-01-03T00:00Z, to: 2024-01-04T00:00Z, value: none}]}}""")
            .limit(Quantity.FOREBAY);
    assertArrayEquals(
        new double[] {30.48, 20, -NONE, 20, 30.48},
        at(limit::min, "2024-01-01", "2024-01-02", "2024-01-03", "2024-01-04", "2024-01-05"),
        1e-9);
  }

  @Test
  void aCalendarComesRoundEachYearAtLocalMidnight() {
    Limit limit =
        plant(
                "spill: {min: {calendar: {04-10: 600 m3/s, 09-01: 50 m3/s}, zone: America/Los_Angeles}}")
            .limit(Quantity.SPILL);
    assertArrayEquals(
        new double[] {50, 50, 600, 600, 50},
        at(
            limit::min,
            "2013-01-01",
            "2013-04-10T06:59Z",
            "2013-04-10T07:00Z",
            "2040-08-31",
            "2040-12-31"));
  }

  @Test
  void aRuleCurveRunsStraightAcrossTheNewYear() {
    Limit limit =
        plant("forebay: {max: {calendar: {12-27: 10 m, 01-06: 20 m}, between: linear}}")
            .limit(Quantity.FOREBAY);
    assertArrayEquals(
        new double[] {10, 15, 20}, at(limit::max, "2023-12-27", "2024-01-01", "2024-01-06"), 1e-9);
  }

  @Test
  void aSeriesHoldsFromEachStampAndLeavesItsBlanksToTheUsualValue() {
    write(
        folder,
        "fish.csv",
        "time,least [kcfs],most [kcfs]\n2024-01-02,1,9\n2024-01-03,,9\n2024-01-04,2,9\n");
    Limit limit =
        plant("outflow: {min: {file: fish.csv, column: least, usual: 5 m3/s}}")
            .limit(Quantity.OUTFLOW);
    assertArrayEquals(
        new double[] {5, KCFS, 5, 2 * KCFS, 5},
        at(
            limit::min,
            "2024-01-01",
            "2024-01-02T23:00Z",
            "2024-01-03",
            "2024-01-04T23:00Z",
            "2024-01-05"),
        1e-9);
  }

  @Test
  void rampsAreForAnHourAndLimitsHavePriorities() {
    Limit limit = plant("power: {ramp: 0.2 GW/h, priority: 3}").limit(Quantity.POWER);
    assertEquals(200, limit.ramp(0), 1e-9);
    assertEquals(3, limit.priority());
  }

  @Test
  void anOutageCutsBothLimitsAndTheMinimumWithThem() {
    Plant plant =
        plant(
            """
        capacity: 80 MW, turbine: {min: 30 m3/s, max: 100 m3/s}, outages: [
          {from: 2024-01-02T00:00Z, to: 2024-01-04T00:00Z, available: 50 %},
          {from: 2024-01-03T00:00Z, to: 2024-01-05T00:00Z, turbine: 20 m3/s}]""");
    String[] days = {"2024-01-01", "2024-01-02", "2024-01-03", "2024-01-04", "2024-01-05"};
    assertArrayEquals(
        new double[] {100, 50, 20, 20, 100}, at(plant.limit(Quantity.TURBINE)::max, days));
    assertArrayEquals(
        new double[] {30, 30, 20, 20, 30}, at(plant.limit(Quantity.TURBINE)::min, days));
    assertArrayEquals(
        new double[] {80, 40, 40, 80, 80}, at(plant.limit(Quantity.POWER)::max, days));
  }

  @Test
  void aStudyChangesARiverFileKeyByKey() {
    write(
        folder,
        "river.yaml",
        "plants: {C: {}, B: {downstream: C, forebay: {min: 5 m, max: 9 m}}, A: {downstream: B}}");
    River river =
        new TestStudy(
                folder,
                """
        river:
          file: river.yaml
          only: [A, B]
          plants: {B: {forebay: {min: {windows: [{from: 2024-01-02T00:00Z, to: 2024-01-03T00:00Z, value: 1 m}]}}}}
        """)
            .river();
    assertEquals(List.of("A", "B"), river.plants().stream().map(Plant::id).toList());
    assertEquals(-1, river.downstreamOf(1));
    Limit limit = river.plant(1).limit(Quantity.FOREBAY);
    assertArrayEquals(new double[] {5, 1}, at(limit::min, "2024-01-01", "2024-01-02"));
    assertEquals(9, limit.max(0));
  }

  @Test
  void storageIsATableOrAPolynomial() {
    assertEquals(
        15e6,
        plant("storage: [[10 m, 0 hm3], [20 m, 10 hm3], [30 m, 30 hm3]]").pool().volume(22.5),
        1e-3);
    Pool pool =
        plant(
                "storage: {polynomial: [100, 2, -0.01], level-unit: m, volume-unit: hm3, min: 0 hm3, max: 50 hm3}")
            .pool();
    assertEquals(119, pool.level(10e6), 1e-9);
    assertEquals(10e6, pool.volume(119), 1e-3);
    assertEquals(1e6 / 1.8, pool.area(119), 1e-3);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      quoteCharacter = '`',
      value = {
        "A: {downstream: B}, B: {downstream: C}, C: {downstream: B} ~ loop: B > C > B",
        "A: {downstream: A} ~ loop: A > A",
        "A: {downstream: BB}, B: {} ~ unknown downstream plant 'BB'",
        "A: {travel-time: 1 h} ~ no 'downstream'",
        "A: {forebay: {min: 5 m, max: 4 m}} ~ the least forebay of A, 5 m, is above its greatest, 4 m",
        "A: {forebay: {min: 5 m, max: {windows: [{from: 2024-01-02T00:00Z, to: 2024-01-03T00:00Z, value: 4 m}]}}} ~ at 2024-01-02T00:00Z",
        "A: {spill: {min: {calendar: {02-30: 1 m3/s}}}} ~ '02-30' is not a day",
        "A: {outages: [{from: 2024-01-02T00:00Z, to: 2024-01-03T00:00Z}]} ~ does not say what is left",
        "A: {turbine: {max: 5 m}} ~ m3/s",
        "A: {storage: {polynomial: [1, 2, -1], level-unit: m, volume-unit: hm3, min: 0 hm3, max: 5 hm3}} ~ does not rise at 1 hm3"
      })
  void anImpossibleRiverIsRefusedWithItsLine(String plants, String cause) {
    assertRefused(
        () -> new TestStudy(folder, "river:\n  plants: {" + plants + "}"), "study.yaml:2:", cause);
  }
}
