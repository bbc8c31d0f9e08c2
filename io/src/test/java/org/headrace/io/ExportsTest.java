package org.headrace.io;

import static java.lang.Double.NaN;
import static org.headrace.io.TestStudy.KCFS;
import static org.headrace.io.TestStudy.assertHas;
import static org.headrace.io.TestStudy.assertRefused;
import static org.headrace.io.TestStudy.second;
import static org.headrace.io.TestStudy.write;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import org.headrace.api.records.Records;
import org.headrace.api.river.Quantity;
import org.headrace.api.series.Series;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExportsTest {
  @Test
  void rdbTakesEachRowsZoneSoTheRepeatedHourIsKept() {
    Read read = Read.of(Exports.rdb("2023-11-05 01:00|PDT|1000|A", "2023-11-05 01:00|PST|2000|A"));
    assertEquals(List.of("2023-11-05T08:00Z", "2023-11-05T09:00Z"), read.times());
    assertArrayEquals(new double[] {KCFS, 2 * KCFS}, read.values(0), 1e-9);
    assertEquals(List.of("123.Discharge"), read.names());
  }

  @Test
  void rdbStatusWordsAreMissingButDryIsNoFlow() {
    Read read =
        Read.of(
            Exports.rdb(
                "2024-01-01 00:00|PST|Ice|P",
                "2024-01-02 00:00|PST|Dry|P",
                "2024-01-03 00:00|PST|-999999|P",
                "2024-01-04 00:00|PST|1000|A:e"));
    assertArrayEquals(new double[] {NaN, 0, NaN, KCFS}, read.values(0), 1e-9);
    assertHas(
        read.notes(),
        "left out 1 value marked Ice, 1 value marked missing",
        "1 value marked estimated");
  }

  @Test
  void piXmlFollowsItsZoneItsOwnMissingValueAndItsFlags() {
    Read read =
        Read.of(
            Exports.pi(
                "<timeZone>5.5</timeZone>",
                "instantaneous",
                "2024-01-01 06:00:00 -999 2",
                "2024-01-01 07:00:00 -77 0",
                "2024-01-01 08:00:00 3 3",
                "2024-01-01 09:00:00 4 6",
                "2024-01-01 10:00:00 5 9"));
    assertEquals("2024-01-01T00:30Z", read.times().get(0));
    assertArrayEquals(new double[] {-999, NaN, 3, NaN, NaN}, read.values(0));
    assertHas(
        read.notes(),
        "2 values marked missing",
        "1 value marked unreliable",
        "kept 1 value marked doubtful");
  }

  @Test
  void piXmlMayObserveDaylightTime() {
    String zone = "<daylightSavingObservingTimeZone>CET</daylightSavingObservingTimeZone>";
    assertEquals(
        List.of("2024-07-01T10:00Z"),
        Read.of(Exports.pi(zone, "mean", "2024-07-01 12:00:00 1 0")).times());
  }

  @Test
  void piXmlReadsNoEntity(@TempDir Path folder) {
    Path other = write(folder, "other.txt", "42");
    String xml =
        Exports.pi("<timeZone>&e;</timeZone>", "mean")
            .replace(
                "<TimeSeries",
                "<!DOCTYPE t [<!ENTITY e SYSTEM '" + other.toUri() + "'>]><TimeSeries");
    assertRefused(() -> Read.of(xml), ":2:", "entities are never read");
  }

  /** Screened is 1; with it, okay is 2, missing 4, questionable 8 and rejected 16. */
  @Test
  void cwmsQualityBitsDecideWhatIsKept() {
    Read read =
        Read.of(
            Exports.cwms(
                "A",
                "[0,1,3],[1000,2,5],[2000,3,9],[3000,4,17],[4000,5,-2147483645],[5000,NaN,0],[6000,-3.4028234663852886E38,0]"));
    assertArrayEquals(new double[] {1, NaN, 3, NaN, 5, NaN, NaN}, read.values(0));
    assertHas(read.notes(), "1 value marked rejected", "kept 1 value marked questionable");
  }

  @Test
  void onePageOfACwmsSeriesGetsAWarning() {
    String page = Exports.cwms("A", "[0,1,0]").replace("{", "{\"next-page\": \"abc\",");
    assertHas(Read.of(page).notes(), "warning", "one page of a longer series");
  }

  @Test
  void aWorkbookWithSeveralTablesNeedsItsSheetNamed() {
    byte[] book =
        Exports.xlsx(
            "About\nNothing here",
            "time,q [m]\n@45321.5,1",
            "Title\ndate,time,q [m]\n@45321,@0.25,2");
    assertRefused(() -> Read.of(book, ""), "several sheets hold series: S2, S3", "sheet: S2");
    assertEquals(List.of("2024-01-30T12:00Z"), Read.of(book, "sheet: s2").times());
    assertEquals(List.of("2024-01-30T06:00Z"), Read.of(book, "sheet: S3").times());
  }

  @Test
  void anOldWorkbookIsToldHowToBeSaved() {
    byte[] xls = HexFormat.of().parseHex("d0cf11e0a1b11ae1000000000000");
    assertRefused(() -> Read.of(xls, ""), "Save it as .xlsx or CSV");
  }

  @Test
  void aCwmsMeanEndsAtItsStampAndNeedsNoMapping(@TempDir Path folder) {
    write(
        folder,
        "q.csv",
        """
        Date Time,A.Flow-Out.Ave.1Hour.1Hour.CBT-REV [kcfs],A.Flow-In.Ave.1Hour.1Hour.CBT-REV [kcfs]
        01-Jul-2024 01:00,1.000,5.000
        01-Jul-2024 02:00,2.000,5.000
        """);
    Records records =
        new TestStudy(folder, "river: {plants: {A: {}}}\nrecords: {file: q.csv, zone: PST}")
            .records();
    Series outflow = records.series(0, Quantity.OUTFLOW);
    assertEquals(second("2024-07-01T08:00Z"), outflow.epochSecond(0));
    assertEquals(KCFS, outflow.value(0), 1e-9);
    assertFalse(records.has(0, Quantity.INFLOW));
  }

  @Test
  void dartsTotalInflowIsNotTakenForLocalInflow(@TempDir Path folder) {
    write(
        folder,
        "q.csv",
        "Project,Date,Outflow (kcfs),Inflow (kcfs)\nA,2024-01-01,1,2\nA,2024-01-02,1,2\n");
    Records records =
        new TestStudy(folder, "river: {plants: {A: {}}}\nrecords: {file: q.csv}").records();
    assertTrue(records.has(0, Quantity.OUTFLOW));
    assertFalse(records.has(0, Quantity.INFLOW));
  }
}
