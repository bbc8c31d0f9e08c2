package org.headrace.io;

import static java.lang.Double.NaN;
import static org.headrace.io.TestStudy.KCFS;
import static org.headrace.io.TestStudy.assertHas;
import static org.headrace.io.TestStudy.assertRefused;
import static org.headrace.io.TestStudy.period;
import static org.headrace.io.TestStudy.second;
import static org.headrace.io.TestStudy.write;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.headrace.api.records.Observations;
import org.headrace.api.river.Quantity;
import org.headrace.api.series.TimeGrid;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RecordsTest {
  private static final long START = second("2024-01-01T00:00Z");

  @TempDir Path folder;

  /** Plant A, with a row for each hour from the start of 2024. Spaces part the rows. */
  private TestStudy study(String keys, String headings, String rows) {
    String[] each = rows.strip().split(" ");
    write(
        folder,
        "A.csv",
        "time,"
            + headings
            + "\n"
            + IntStream.range(0, each.length)
                .filter(row -> !each[row].equals("absent"))
                .mapToObj(
                    row -> Instant.ofEpochSecond(START + 3600L * row) + "," + each[row] + "\n")
                .collect(Collectors.joining()));
    return new TestStudy(folder, "river: {plants: {A: {}}}\nrecords: {file: A.csv, " + keys + "}");
  }

  private static double[] on(TestStudy study, Quantity quantity, int... hours) {
    return study
        .records()
        .on(
            TimeGrid.of(Arrays.stream(hours).mapToLong(hour -> START + 3600L * hour).toArray()),
            0,
            quantity);
  }

  private static double value(TestStudy study, Quantity quantity, int row) {
    return study.records().series(0, quantity).value(row);
  }

  @Test
  void stampsSayWhichHourAFlowBelongsTo() {
    assertArrayEquals(
        new double[] {10, 20},
        on(study("stamps: start", "outflow [m3/s]", "10 20 40"), Quantity.OUTFLOW, 0, 1, 2));
    assertArrayEquals(
        new double[] {20, 40},
        on(study("stamps: end", "outflow [m3/s]", "10 20 40"), Quantity.OUTFLOW, 0, 1, 2));
    assertArrayEquals(
        new double[] {15, 30},
        on(study("stamps: instant", "outflow [m3/s]", "10 20 40"), Quantity.OUTFLOW, 0, 1, 2));
  }

  @Test
  void aShortGapIsBridgedAndReported() {
    TestStudy study = study("stamps: start", "outflow [m3/s]", "10 10 -999 absent n/a 50 50 50");
    assertArrayEquals(new double[] {20, 30, 40}, on(study, Quantity.OUTFLOW, 2, 3, 4, 5), 1e-9);
    assertHas(
        study.notes().text(),
        "Bridged gaps in the records: A outflow for 3 h from 2024-01-01T02:00Z");
  }

  @Test
  void aLongGapIsRefusedByPlantAndTimeButOnlyWhereItIsNeeded() {
    TestStudy study = study("max-gap: 2 h", "outflow [m3/s]", "10 10 - - - 50 50 50");
    assertRefused(
        () -> on(study, Quantity.OUTFLOW, 3, 4),
        "study.yaml:2:",
        "A has no outflow for 3 h, from 2024-01-01T02:00Z to 2024-01-01T05:00Z",
        "max-gap");
    assertArrayEquals(new double[] {50}, on(study, Quantity.OUTFLOW, 5, 8));
    assertRefused(
        () -> on(study, Quantity.OUTFLOW, 20, 30), "Its records run from 2024-01-01T00:00Z");
  }

  @Test
  void blanksSentinelsAndSpikesAreLeftOutOfAFitAndCounted() {
    String calm = "100,50 ".repeat(5);
    TestStudy study =
        study(
            "stamps: end",
            "outflow [m3/s],forebay [m]",
            calm + ",50 " + calm + "-901,50 " + calm + "100,59 " + calm + "100,0 " + calm);
    Observations rows =
        study.records().observations(0, period("2024-01-01T00:00Z", "2024-01-02T04:00Z"));
    assertEquals(
        28 - 4, rows.complete(Observations.Column.OUTFLOW, Observations.Column.FOREBAY).size());
    assertHas(study.notes().text(), "A 1 blank, 1 sentinel, 1 false zero, 1 spike");
  }

  @Test
  void aPeakOrAStopIsRealIfThePowerBearsItOut() {
    String calm = "100,50 ".repeat(30);
    String rows = calm + "300,150 " + calm + "300,50 " + calm + "0,0 " + calm + "0,50 " + calm;
    TestStudy study = study("", "turbine [m3/s],power [MW]", rows);
    assertArrayEquals(
        new double[] {300, NaN, 0, NaN},
        IntStream.of(30, 61, 92, 123)
            .mapToDouble(row -> value(study, Quantity.TURBINE, row))
            .toArray());
    assertEquals(
        300,
        value(study("screen: false", "turbine [m3/s],power [MW]", rows), Quantity.TURBINE, 61));
  }

  @Test
  void aNegativeInflowIsKeptAndANegativeOutflowIsNot() {
    TestStudy study = study("", "inflow [m3/s],outflow [m3/s]", "20,100 -40,-40 20,100");
    assertEquals(-40, value(study, Quantity.INFLOW, 1));
    assertEquals(NaN, value(study, Quantity.OUTFLOW, 1));
  }

  @Test
  void aMappingRenamesConvertsShiftsAndChangesDatum() {
    TestStudy study =
        study(
            "columns: {A: {outflow: {column: Q, unit: kcfs, shift: -1 h}, forebay: {column: Stage, datum: 100 m}}}",
            "Q,Stage (ft)",
            "1,10 2,10 3,10");
    assertArrayEquals(new double[] {2 * KCFS}, on(study, Quantity.OUTFLOW, 0, 1), 1e-9);
    assertEquals(103.048, value(study, Quantity.FOREBAY, 0), 1e-9);
    assertHas(study.notes().text(), "Shifted 3 rows of A.outflow by -1 h");
    assertRefused(
        () -> study("columns: {A: {outflow: Flw}}", "Flow [m3/s]", "1").records(),
        "unknown column 'Flw'",
        "Flow");
  }

  @Test
  void volumesAndEnergiesBecomeRates() {
    TestStudy study = study("", "outflow [hm3],power [kWh]", "0.36,5000 0.36,5000");
    assertEquals(100, value(study, Quantity.OUTFLOW, 0), 1e-9);
    assertEquals(5, value(study, Quantity.POWER, 0), 1e-9);
  }

  @Test
  void aSparseColumnKeepsItsOwnStep() {
    TestStudy found = study("stamps: start", "inflow [m3/s]", "10 - - 20 - - 30 - - 40 - -");
    assertArrayEquals(new double[] {10, 20}, on(found, Quantity.INFLOW, 2, 3, 6));
    TestStudy stated =
        study(
            "stamps: start, columns: {A: {inflow: {step: 3 h}}}", "inflow [m3/s]", "10 - - 20 - -");
    assertArrayEquals(new double[] {10, 20}, on(stated, Quantity.INFLOW, 2, 3, 6));
  }

  @Test
  void filesAreJoinedAndTheLaterWins() {
    write(folder, "old.csv", "time,outflow [m3/s]\n2024-01-01T00:00Z,1\n2024-01-01T01:00Z,2\n");
    write(folder, "new.csv", "time,outflow [m3/s]\n2024-01-01T01:00Z,3\n2024-01-01T02:00Z,4\n");
    TestStudy study =
        new TestStudy(folder, "river: {plants: {A: {}}}\nrecords: {file: [old.csv, new.csv]}");
    assertArrayEquals(new double[] {1, 3, 4}, on(study, Quantity.OUTFLOW, 0, 1, 2, 3));
  }

  @Test
  void aDayOf25HoursHoldsItsWholeVolume() {
    write(
        folder,
        "A.csv",
        "date,outflow [m3]\n2023-11-04,86400\n2023-11-05,90000\n2023-11-06,86400\n");
    TestStudy study =
        new TestStudy(
            folder, "river: {plants: {A: {}}}\nrecords: {file: A.csv, zone: America/Los_Angeles}");
    TimeGrid grid =
        TimeGrid.regular(
            period("2023-11-04T00:00-07:00", "2023-11-07T00:00-08:00"), Duration.ofHours(1));
    assertArrayEquals(
        DoubleStream.generate(() -> 1).limit(73).toArray(),
        study.records().on(grid, 0, Quantity.OUTFLOW),
        1e-12);
  }
}
