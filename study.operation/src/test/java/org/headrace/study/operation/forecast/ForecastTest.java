package org.headrace.study.operation.forecast;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.time.Duration;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.headrace.api.series.TimeGrid;
import org.headrace.testkit.TestRivers;
import org.junit.jupiter.api.Test;

class ForecastTest {
  private static final TimeGrid DAYS = TestRivers.grid(Duration.ofDays(2), Duration.ofHours(1));
  private static final long START = DAYS.epochSecond(0);
  private static final Profile HOUR_NUMBER =
      new Profile(DAYS, IntStream.range(0, 48).asDoubleStream().toArray());

  @Test
  void afterItsEndAProfileRepeatsItsLastDay() {
    assertEquals((47 + 24) / 2.0, HOUR_NUMBER.mean(START + 47 * 3600, START + 49 * 3600));
    assertEquals(27, HOUR_NUMBER.mean(START + 75 * 3600, START + 76 * 3600));
  }

  @Property(seed = "5")
  void resamplingKeepsTheVolume(@ForAll @IntRange(min = 1, max = 172_799) int cut) {
    assertEquals(
        47 * 48 / 2 * 3600.0,
        HOUR_NUMBER.on(TimeGrid.of(START, START + cut, START + 172_800)).integral(),
        1e-6);
  }

  @Test
  void persistenceSeesOnlyThePresent() {
    assertEquals(
        3,
        Forecast.persistence(HOUR_NUMBER)
            .mean(START + 3 * 3600, START + 9 * 3600, START + 10 * 3600));
  }

  @Test
  void aSeededErrorHasItsStatedSizeAtFullLeadAndHalfAtHalf() {
    TimeGrid year = TestRivers.grid(Duration.ofDays(365), Duration.ofHours(1));
    Forecast forecast =
        new SeededError(
            Profile.constant(year, 100), 0.05, Duration.ofHours(4), Duration.ofHours(2), 1);
    for (int lead : new int[] {2, 4}) {
      double squares =
          IntStream.range(0, 8000)
              .mapToLong(year::epochSecond)
              .mapToDouble(
                  now ->
                      Math.pow(
                          forecast.mean(now, now + lead * 3600 - 60, now + lead * 3600 + 60) - 100,
                          2))
              .average()
              .orElseThrow();
      assertEquals(5.0 * lead / 4, Math.sqrt(squares), 0.25);
    }
  }
}
