package org.headrace.io;

import static org.headrace.io.TestStudy.KCFS;
import static org.headrace.io.TestStudy.assertHas;
import static org.headrace.io.TestStudy.period;
import static org.headrace.io.TestStudy.second;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import org.headrace.api.records.Observations;
import org.headrace.api.river.Quantity;
import org.headrace.api.river.Trajectory;
import org.headrace.api.series.Series;
import org.headrace.api.series.TimeGrid;
import org.headrace.testkit.SharedData;
import org.junit.jupiter.api.Test;

class RealRecordsTest {

  private static TestStudy columbia;

  private static TestStudy columbia() {
    if (columbia == null) {
      columbia =
          new TestStudy(
              SharedData.path("studies"),
              """
              river: mid-columbia.river.yaml
              records: {file: '../data/columbia/{plant}.csv', stamps: end}
              """);
    }
    return columbia;
  }

  private static double valueAt(int plant, Quantity quantity, String time) {
    Series series = columbia().records().series(plant, quantity);
    return series.value(series.rowAt(second(time)));
  }

  @Test
  void aFlowBelongsToTheHourBeforeItsStampAndALevelToTheStamp() {
    TimeGrid grid =
        TimeGrid.regular(
            period("2012-01-01T00:00-08:00", "2012-01-01T02:00-08:00"), Duration.ofHours(1));
    Trajectory measured = columbia().records().measured(grid);
    assertArrayEquals(
        new double[] {39.7 * KCFS, 35.4 * KCFS}, measured.get(0, Quantity.OUTFLOW), 1e-9);
    assertEquals(1281.15 * 0.3048, measured.get(0, Quantity.FOREBAY)[0], 1e-9);
    assertEquals(45.3 * KCFS, measured.start().released(0, 1800, 0), 1e-9);
  }

  @Test
  void zerosThatThePlantContradictsAreMissingAndRealOnesStay() {
    assertTrue(Double.isNaN(valueAt(1, Quantity.OUTFLOW, "2013-02-20T23:00-08:00")));
    assertTrue(Double.isNaN(valueAt(6, Quantity.FOREBAY, "2012-07-10T23:00-08:00")));
    assertTrue(Double.isNaN(valueAt(0, Quantity.POWER, "2012-01-01T17:00-08:00")));
    assertTrue(Double.isNaN(valueAt(0, Quantity.INFLOW, "2013-01-24T05:00-08:00")));
    assertEquals(0, valueAt(1, Quantity.TURBINE, "2012-10-29T02:00-08:00"));
  }

  @Test
  void nearlyEveryHourOfAYearCanBeFitted() {
    for (int plant = 0; plant < 7; plant++) {
      Observations rows =
          columbia()
              .records()
              .observations(plant, period("2012-01-01T00:00-08:00", "2013-01-01T00:00-08:00"));
      assertEquals(366 * 24, rows.size());
      assertTrue(
          rows.complete(
                      Observations.Column.TURBINE,
                      Observations.Column.POWER,
                      Observations.Column.TAILWATER)
                  .size()
              > 8600);
    }
    assertHas(
        columbia().notes().text(),
        "Values left out of the records from 2012-01-01T00:00-08:00",
        "false zero");
  }

  @Test
  void thePulseNeedsLevelsOnlyAtItsStartAndItsLastRowHoldsForAStep() {
    TestStudy pulse =
        new TestStudy(
            SharedData.path("studies"),
            """
            river: {plants: {UP: {area: 1 km2, downstream: DOWN, travel-time: 90 min}, DOWN: {area: 1 km2}}}
            records: {file: pulse.csv, stamps: start}
            """);
    TimeGrid grid =
        TimeGrid.regular(period("2024-01-01T02:00Z", "2024-01-01T06:00Z"), Duration.ofHours(1));
    Trajectory flows = pulse.records().flows(grid);
    assertArrayEquals(new double[] {100, 0, 0, 0}, flows.get(0, Quantity.OUTFLOW));
    assertEquals(50, flows.start().forebay(1));
    assertEquals(
        "No local inflow is recorded at UP, DOWN; it is taken as zero.", pulse.notes().text());
  }
}
