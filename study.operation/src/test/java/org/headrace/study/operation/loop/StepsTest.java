package org.headrace.study.operation.loop;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.Arrays;
import org.headrace.api.BadInputException;
import org.headrace.api.Source;
import org.junit.jupiter.api.Test;

class StepsTest {
  @Test
  void stepsDoubleAfterEverySixAndEndAtTheHorizon() {
    long[] offsets =
        Steps.of(
                Duration.ofMinutes(5),
                Duration.ofMinutes(15),
                Duration.ofMinutes(125),
                7,
                Source.NONE)
            .offsets();
    assertArrayEquals(
        new long[] {0, 5, 10, 15, 20, 25, 30, 40, 50, 60, 70, 80, 90, 105, 120, 125},
        Arrays.stream(offsets).map(seconds -> seconds / 60).toArray());
  }

  @Test
  void aPlanBeyondTheStatedSizeIsRefused() {
    Duration second = Duration.ofSeconds(1);
    assertTrue(
        assertThrows(
                BadInputException.class,
                () -> Steps.of(second, second, Duration.ofDays(9999), 7, Source.NONE))
            .getMessage()
            .contains("200000"));
  }
}
