package org.headrace.study.balance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.Arrays;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.headrace.testkit.TestRivers;

class PlotsTest {
  @Property(seed = "5", tries = 20)
  void aRunOfAnyLengthIsDrawnFromEndToEndInFewPoints(
      @ForAll @IntRange(min = 1, max = 100_000) int steps) {
    Plots plots = new Plots(TestRivers.grid(Duration.ofMinutes(steps), Duration.ofMinutes(1)));
    double[] drawn = plots.line("stamps", stamp -> stamp).y();
    assertEquals(0, drawn[0]);
    assertEquals(steps, drawn[drawn.length - 1]);
    assertTrue(drawn.length <= 20_001);
    assertEquals(drawn.length, Arrays.stream(drawn).distinct().count());
  }
}
