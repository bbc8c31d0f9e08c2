package org.headrace.study.season.input;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.time.YearMonth;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.headrace.api.Dimension;
import org.headrace.api.series.Series;
import org.headrace.api.series.TimeGrid;
import org.headrace.testkit.TestNotes;
import org.junit.jupiter.api.Test;

class DatedHistoryTest {
  @Test
  void aMonthWithFewGapsTakesTheMeanOfItsDaysAndOneWithManyIsLeftOut() {
    TimeGrid months = new Calendar(YearMonth.of(2024, 2), 3, ZoneOffset.ofHours(-4)).grid();
    // Each day's flow is its number, from 0 on 1 February of a leap year.
    TimeGrid days = TimeGrid.regular(months.period(), Duration.ofDays(1));
    double[] flows = IntStream.range(0, days.steps()).asDoubleStream().toArray();
    Arrays.fill(flows, 29, 39, Double.NaN);
    Arrays.fill(flows, 60, 80, Double.NaN);
    TestNotes notes = new TestNotes();
    double[] means =
        DatedHistory.means(
            Series.of("A.inflow", Dimension.FLOW, days, flows), months, 0.5, "A inflow", notes);
    assertArrayEquals(new double[] {14, 49, Double.NaN}, means, 1e-9);
    assertTrue(
        notes
            .text()
            .contains(
                "of 3 months, 1 with gaps took the mean of what is recorded, and 1 with under 50%"),
        notes.text());
  }
}
