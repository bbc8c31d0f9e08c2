package org.headrace.study.regulate;

import static org.headrace.study.regulate.Studies.map;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.headrace.api.option.Node;
import org.headrace.api.result.Result;
import org.junit.jupiter.api.Test;

class LockTest {
  private static final Node LOCK = map("flow", "20 m3/s", "duration", "10 min", "rest", "5 min");

  @Test
  void aLockingMovesItsVolumeFromOnePoolToTheNext() {
    Result result = Studies.run(study(LOCK.with("times", "2024-01-01T01:00Z")));
    double[] upper = Studies.column(result, "UPPER.forebay");
    double[] lower = Studies.column(result, "LOWER.forebay");
    assertEquals(100, upper[60], 1e-9);
    assertEquals(100 - 0.012, upper[70], 1e-9);
    assertEquals(100, lower[75], 1e-9);
    assertEquals(100 + 0.012, lower[85], 1e-9);
    assertEquals(60, Studies.column(result, "UPPER.outflow")[80], 1e-9);
  }

  @Test
  void aDailyPatternKeepsLocalHoursAndRunsOverMidnight() {
    // Four lockings from 22:00 to 06:00 in Berlin start at 21, 23, 01 and 03 o'clock UTC.
    Node night = LOCK.with("opens", "22:00").with("closes", "06:00").with("per-day", "4");
    double[] filling =
        Studies.column(
            Studies.run(study(night.with("time-zone", "Europe/Berlin"))), "UPPER.lock-filling");
    assertArrayEquals(
        new int[] {60, 180},
        IntStream.range(1, 720).filter(k -> filling[k] > filling[k - 1] + 1).toArray());
  }

  @Property(tries = 20, seed = "8")
  void aDaysLockingsPassTheirWholeVolume(
      @ForAll @IntRange(min = 0, max = 24) int count,
      @ForAll @IntRange(min = 1, max = 600) int seconds) {
    Node pattern =
        LOCK.with("per-day", count).with("duration", seconds + " s").with("closes", "12:00");
    Result result = Studies.run(study(pattern));
    for (String column : List.of("UPPER.lock-filling", "UPPER.lock-emptying")) {
      assertEquals(
          20.0 * count * seconds, 60 * Arrays.stream(Studies.column(result, column)).sum(), 1e-6);
    }
  }

  @Test
  void impossibleSchedulesAreRefused() {
    Studies.refused("before the last has emptied", study(LOCK.with("per-day", "60")));
    Studies.refused(
        "two schedules", study(LOCK.with("per-day", "2").with("times", "2024-01-01T01:00Z")));
    Studies.refused("a time of day", study(LOCK.with("per-day", "2").with("opens", "5 am")));
    Studies.refused("per-day", study(LOCK));
  }

  private static Node study(Node lock) {
    return Studies.steady().with("locks", Node.map().with("UPPER", lock));
  }
}
