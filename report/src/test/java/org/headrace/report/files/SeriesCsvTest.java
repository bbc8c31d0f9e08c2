package org.headrace.report.files;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.StringWriter;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.headrace.api.Dimension;
import org.headrace.api.series.Series;
import org.headrace.api.series.TimeGrid;
import org.junit.jupiter.api.Test;

class SeriesCsvTest {
  private static String csv(Series... columns) throws IOException {
    StringWriter out = new StringWriter();
    SeriesCsv.write(List.of(columns), out);
    return out.toString();
  }

  private static List<String> cells(double... values) throws IOException {
    long[] stamps = new long[values.length];
    Arrays.setAll(stamps, i -> i);
    return csv(Series.of("x", Dimension.FLOW, stamps, values))
        .lines()
        .skip(1)
        .map(line -> line.substring(line.indexOf(',') + 1))
        .toList();
  }

  @Test
  void theLastRowHasLevelsOnly() throws IOException {
    TimeGrid grid = TimeGrid.of(86_340, 86_400);
    assertEquals(
        """
        time,A.outflow [m3/s],A.forebay [m]
        1970-01-01T23:59:00Z,1900.5,200
        1970-01-02T00:00:00Z,,199.25
        """,
        csv(
            Series.of("A.outflow", Dimension.FLOW, grid, new double[] {1900.5}),
            Series.of("A.forebay", Dimension.LENGTH, grid, new double[] {200, 199.25})));
  }

  @Test
  void columnsWithDifferentStampsShareTheirUnion() throws IOException {
    assertEquals(
        """
        time,a,b [MW]
        1969-12-31T23:59:59Z,1,
        1970-01-01T00:00:05Z,2,3
        1970-01-01T00:00:09Z,,4
        """,
        csv(
            Series.of("a", Dimension.NONE, new long[] {-1, 5}, new double[] {1, 2}),
            Series.of("b", Dimension.POWER, new long[] {5, 9}, new double[] {3, 4})));
  }

  @Test
  void aHeadingCannotRunAsAFormulaOrSplitItsCell() throws IOException {
    assertEquals(
        "time,'=1+1 [m],'@a [m],\"a,\"\"b\"\" [m]\"\n",
        csv(
            Stream.of("=1+1", "@a", "a,\"b\"")
                .map(name -> Series.of(name, Dimension.LENGTH, new long[0], new double[0]))
                .toArray(Series[]::new)));
  }

  @Test
  void roundingCarriesAndLeavesNoNegativeZero() throws IOException {
    assertEquals(
        List.of("1000", "0", "-0.05", "0.3", "123456789012", "1.0E300", "-Infinity"),
        cells(
            999.99999999,
            -1e-13,
            -0.05,
            0.1 + 0.2,
            123_456_789_012.3,
            1e300,
            Double.NEGATIVE_INFINITY));
  }

  @Property(seed = "1")
  void numbersKeepTenDigits(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    double[] values =
        DoubleStream.generate(() -> random.nextGaussian() * Math.pow(10, random.nextInt(-6, 17)))
            .limit(50)
            .toArray();
    List<String> cells = cells(values);
    for (int i = 0; i < values.length; i++) {
      assertEquals(
          values[i],
          new BigDecimal(cells.get(i)).doubleValue(),
          Math.max(5.1e-11, 5.1e-10 * Math.abs(values[i])));
    }
  }

  @Test
  void aYearOfFlowsRoundedTheSameWayMovesASmallPoolLessThanATenthOfAMillimetre()
      throws IOException {
    double flow = 5000.000_000_499;
    double area = 1e6;
    assertEquals(0, (Double.parseDouble(cells(flow).get(0)) - flow) * 365 * 86_400 / area, 1e-4);
  }

  @Test
  void rowsSurviveTheBufferBeingEmptied() throws IOException {
    assertEquals(
        IntStream.range(0, 20_000).mapToObj(Integer::toString).toList(),
        cells(IntStream.range(0, 20_000).asDoubleStream().toArray()));
  }
}
