package org.headrace.io;

import static java.lang.Double.NaN;
import static org.headrace.io.TestStudy.KCFS;
import static org.headrace.io.TestStudy.assertHas;
import static org.headrace.io.TestStudy.assertRefused;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import org.headrace.api.Dimension;
import org.headrace.api.series.Series;
import org.headrace.io.text.Limits;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CsvTest {
  /** A bar ends a line. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "time,q [m3/s]|2024-01-31T23:00Z,1.5|2024-02-01T00:00Z,1200",
        "Zeit;q (m³/s)|31.01.2024 23:00;1,5|31.01.2024 24:00;1.200,0",
        "TIME\tq [M3/S]|1/31/2024 11:00 PM\t1.5|2/1/2024 12:00 AM\t1,200",
        "My river,,|,,|time,q_cms,|2024-02-01 00:00,1.2e3,|,,|2024-01-31 23:00,1.5,|Total,1201.5,",
        "date,hour,q|,,m3/s|31-Jan-24,23,1.5|31-Jan-24,24,1200",
        "year,month,day,hour,q [l/s]|2024,1,31,23,1500|2024,2,1,0,1200000",
        "time,q [m3/s]|---,---|2024-01-31 15:00 PST,1.5 m3/s|2024-02-01T01:00+01:00,\"1,200\"",
        "# note|time,q [m3/s],remark|1706742000,1.5,ok|1706745600,1200,high",
        "time,q [m3/s]|45322.95833,1.5|45323,1200",
        "time,q [m3/s]|2024-01-31 23:00,1.5|2024-01-31 23:00,1.5|2024-02-01,1200"
      })
  void oneTableIsReadHoweverItIsWritten(String text) {
    Read read = Read.of(text.replace("|", "\r\n"));
    assertEquals(List.of("q"), read.names());
    assertEquals(List.of("2024-01-31T23:00Z", "2024-02-01T00:00Z"), read.times());
    assertArrayEquals(new double[] {1.5, 1200}, read.values(0), 1e-9);
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8,true",
    "UTF-16LE,true",
    "UTF-16BE,true",
    "UTF-16LE,false",
    "UTF-32LE,true",
    "windows-1252,false"
  })
  void accentsSurviveEachEncoding(String charset, boolean marked) {
    String text = (marked ? "\uFEFF" : "") + "time,Biobío [m³/s]\n2024-01-31,2\n";
    Series read = Read.of(text.getBytes(Charset.forName(charset)), "").columns().get(0);
    assertEquals("Biobío", read.name());
    assertEquals(Dimension.FLOW, read.dimension());
  }

  @Test
  void anotherCodePageIsNotedAndCanBeNamed() {
    byte[] bytes = "time,Łódź [m]\n2024-01-31,2\n".getBytes(Charset.forName("windows-1250"));
    assertHas(Read.of(bytes, "").notes(), "read as windows-1252");
    assertEquals(List.of("Łódź"), Read.of(bytes, "encoding: windows-1250").names());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      quoteCharacter = '`',
      value = {
        "time,q [m]|01/02/2024,1|01/03/2024,2 ~ 2 ~ dates: day-first",
        "time\tq [m]|2024-01-01\t1,234 ~ 2 ~ decimal: point",
        "time,outflow|2024-01-01,1 ~ 1 ~ units: [m3/s]",
        "time,outflow [ft]|2024-01-01,1 ~ 1 ~ no unit of outflow",
        "time,q [m]|2023-11-05 01:00,1|2023-11-05 01:00,2 ~ 3 ~ zone: America/Los_Angeles",
        "time,q [m]|2024-01-01,1|2024-01-02,ice ~ 3 ~ missing: [WORD]",
        "time,q [m]|2024-02-28,1|2024-02-30,2 ~ 3 ~ is not a time",
        "time,q [m]|soon,1|2024-01-02,2|2024-01-03,3 ~ 2 ~ 'soon' is not a time",
        "time,q [m]|2024-01-01,1|,2|2024-01-03,3|2024-01-04,4 ~ 3 ~ is not a time",
        "time,q [m]|2024-01-01,1,5 ~ 2 ~ 3 cells under 2 headings",
        "time,q [m]|2024-01-01T00:00Z,1|2024-01-01T01:00,2 ~ 3 ~ on all stamps or on none",
        "2024-01-01,1|2024-01-02,2 ~ 1 ~ found no headings"
      })
  void whatIsAmbiguousOrWrongIsRefusedWithItsLineAndRemedy(String text, int line, String remedy) {
    assertRefused(() -> Read.of(text.replace('|', '\n')), ".in:" + line + ":", remedy);
  }

  @Test
  void theNamedKeysSettleIt() {
    Read read =
        Read.of(
            "time\toutflow\n01/02/2024\t1,234\n01/03/2024\tice\n",
            "dates: month-first, decimal: comma, units: kcfs, missing: [ice]");
    assertEquals(List.of("2024-01-02T00:00Z", "2024-01-03T00:00Z"), read.times());
    assertArrayEquals(new double[] {1.234 * KCFS, NaN}, read.values(0), 1e-9);
  }

  @Test
  void gaugeNumbersMayBeHeadings() {
    assertEquals(
        List.of("1201", "1202"),
        Read.of("Name,Upper,Lower\ntime,1201,1202\n2024-01-01,1,2\n").names());
  }

  @Test
  void aCodeIsFoundBeforeConversionAndARealNegativeIsKept() {
    Read read = Read.of("time,inflow [kcfs]\n2024-01-01,2\n2024-01-02,-901\n2024-01-03,-3\n");
    assertArrayEquals(new double[] {2 * KCFS, NaN, -3 * KCFS}, read.values(0), 1e-9);
    assertHas(read.notes(), "left out missing-value codes: 1 in inflow");
  }

  @Test
  void aCodeAmongValuesOfItsSizeIsRealUnlessTheUserNamesIt() {
    String text = "time,net [MW]\n2024-01-01,-950\n2024-01-02,-999\n";
    assertArrayEquals(new double[] {-950, -999}, Read.of(text).values(0));
    assertArrayEquals(new double[] {-950, NaN}, Read.of(text, "missing: [-999]").values(0));
  }

  @Test
  void aSkippedHourThatClashesIsLeftOutWithAWarning() {
    Read read =
        Read.of(
            "time,q [m]\n2024-03-10 01:00,1\n2024-03-10 02:00,2\n2024-03-10 03:00,3\n",
            "zone: America/Los_Angeles");
    assertEquals(List.of("2024-03-10T09:00Z", "2024-03-10T10:00Z"), read.times());
    assertArrayEquals(new double[] {1, 3}, read.values(0));
    assertHas(read.notes(), "warning", ":3: left out q at 2024-03-10T02:00");
  }

  @Test
  void filesBeyondTheLimitsAreRefused(@TempDir Path folder) throws IOException {
    assertRefused(
        () -> Read.of("time" + ",q".repeat(2001) + "\n2024-01-01,1\n"), "more than 2,000 columns");
    Path huge = folder.resolve("huge.csv");
    try (RandomAccessFile sparse = new RandomAccessFile(huge.toFile(), "rw")) {
      sparse.setLength(Limits.FILE_BYTES + 1);
    }
    assertRefused(() -> Read.of(huge, ""), "more than 500,000,000 bytes");
  }
}
