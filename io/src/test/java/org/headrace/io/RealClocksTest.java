package org.headrace.io;

import static org.headrace.io.TestStudy.assertHas;
import static org.headrace.io.TestStudy.period;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.time.Duration;
import java.util.List;
import java.util.stream.Collectors;
import org.headrace.api.records.Records;
import org.headrace.api.river.Quantity;
import org.headrace.api.series.TimeGrid;
import org.headrace.testkit.SharedData;
import org.junit.jupiter.api.Test;

class RealClocksTest {
  private static final String SHIFTS =
      "columns: {each: {power: {zone: PST}}, GCL: {power: {shift: -24 h}}}";

  private static TestStudy study(String folder, String keys) {
    return new TestStudy(
        SharedData.path("studies"),
        """
        river: {file: mid-columbia.river.yaml, only: [GCL, CHJ]}
        records: {file: '../data/%s/{plant}.csv', stamps: end, %s}
        """
            .formatted(folder, keys));
  }

  private static String clocks(TestStudy study) {
    return AuditTest.findings(study)
        .lines()
        .filter(line -> line.startsWith("clock"))
        .collect(Collectors.joining("\n"));
  }

  @Test
  void theDaysLagAndTheDaylightHourAreFoundWithOrWithoutAZone() {
    for (String keys : List.of("", "zone: America/Los_Angeles")) {
      List<String> found = clocks(study("columbia-unaligned", keys)).lines().toList();
      assertEquals(2, found.size());
      assertHas(
          found.get(0),
          "GCL.power Runs 24 h late until 2013-03-1",
          "23 h late from 2013-03-1",
          "daylight time");
      assertHas(found.get(1), "CHJ.power Runs 1 h early from 2013-03-10", "daylight time");
    }
  }

  @Test
  void theShiftsThatTheAuditOffersSilenceIt() {
    String zone = "zone: America/Los_Angeles";
    String offered =
        clocks(study("columbia-unaligned", zone))
            .lines()
            .map(
                line ->
                    line.replaceFirst(
                        "clock (\\w+)\\.power.*'(shift: [^']*)'.*", "$1: {power: {$2}}"))
            .collect(Collectors.joining(", "));
    assertEquals("", clocks(study("columbia-unaligned", zone + ", columns: {" + offered + "}")));
  }

  @Test
  void aZoneAndAShiftGiveTheCorrectedRecords() {
    TestStudy shifted = study("columbia-unaligned", "zone: America/Los_Angeles, " + SHIFTS);
    Records corrected = study("columbia", "").records();
    TimeGrid grid =
        TimeGrid.regular(
            period("2013-03-05T00:00-08:00", "2013-03-25T00:00-08:00"), Duration.ofHours(1));
    for (int plant = 0; plant < 2; plant++) {
      assertArrayEquals(
          corrected.on(grid, plant, Quantity.POWER),
          shifted.records().on(grid, plant, Quantity.POWER),
          1e-9);
    }
    assertEquals("", clocks(shifted));
  }

  @Test
  void theCorrectedRecordsRaiseNoClockAlarm() {
    assertEquals(
        "",
        clocks(
            new TestStudy(
                SharedData.path("studies"),
                "river: mid-columbia.river.yaml\nrecords: {file: '../data/columbia/{plant}.csv', stamps: end}")));
  }
}
