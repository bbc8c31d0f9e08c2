package org.headrace.io;

import static java.lang.Double.NaN;
import static org.headrace.io.TestStudy.FOOT;
import static org.headrace.io.TestStudy.KCFS;
import static org.headrace.io.TestStudy.assertHas;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import org.headrace.api.Dimension;
import org.headrace.testkit.SharedData;
import org.junit.jupiter.api.Test;

/** The expected values were read from the files with other tools. */
class RealExportsTest {
  private static Read read(String name, String hints, int columns, int rows, String first) {
    Read read = Read.of(SharedData.path("data/formats/" + name), hints);
    assertEquals(columns, read.columns().size());
    assertEquals(rows, read.times().size());
    assertEquals(first, read.times().get(0));
    return read;
  }

  @Test
  void dataquery() {
    Read read = read("usace-dataquery.csv", "zone: PST", 4, 2000, "2022-01-01T04:00Z");
    assertEquals(1999 * 3600, read.seconds()[1999] - read.seconds()[0]);
    assertEquals(73.9 * FOOT, read.values(0)[0], 1e-9);
    assertArrayEquals(
        new double[] {NaN, NaN, 185.84 * KCFS}, Arrays.copyOf(read.values(2), 3), 1e-9);
    assertHas(read.notes(), "mark the end of each mean: BON.Flow-Gen");
  }

  @Test
  void usgs() {
    Read read = read("usgs-iv.rdb", "", 1, 345, "2020-07-17T08:00Z");
    assertEquals(20.84 * FOOT, read.values(0)[0], 1e-9);
    assertHas(read.notes(), "345 values marked provisional");
  }

  @Test
  void dart() {
    Read read = read("dart-daily.csv", "zone: America/Los_Angeles", 11, 731, "2019-01-01T08:00Z");
    assertEquals(24.88 * KCFS, read.values(0)[730], 1e-9);
    assertEquals(539.25 * FOOT, read.values(10)[730], 1e-9);
    assertEquals("LGSW.Temperature [C]", read.names().get(5));
  }

  @Test
  void fews() {
    Read read = read("fews-pi.xml", "", 2, 660, "2025-04-15T03:15Z");
    assertEquals("CMB_6100-04.vullingsgraad", read.names().get(1));
    assertHas(read.notes(), "percentages are given as fractions");
  }

  @Test
  void cwms() {
    assertEquals(
        0.004 * KCFS,
        read("cwms-timeseries.json", "", 1, 4, "2008-05-01T15:00Z").values(0)[3],
        1e-12);
  }

  @Test
  void bpa() {
    Read read = read("bpa-load-wind.xlsx", "", 11, 55 * 288, "2025-01-01T08:00Z");
    assertEquals("TOTAL BPA CONTROL AREA LOAD", read.names().get(3));
    assertEquals(6478, read.values(3)[55 * 288 - 1]);
    assertTrue(read.columns().stream().allMatch(column -> column.dimension() == Dimension.POWER));
  }
}
