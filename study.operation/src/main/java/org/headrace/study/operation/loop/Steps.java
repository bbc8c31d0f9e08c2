package org.headrace.study.operation.loop;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.headrace.api.Source;
import org.headrace.api.series.TimeGrid;

/** The steps of a controller's horizon, as seconds from its start. */
public record Steps(long[] offsets) {
  /** The most plant-steps in one plan. A week of five-minute steps for 20 plants has 40,320. */
  public static final int MAX_CELLS = 200_000;

  /** How many steps of one length come before the length doubles. */
  private static final int RUN = 6;

  /** Steps that start at the interval and double, up to the longest; the last is cut to fit. */
  public static Steps of(
      Duration interval, Duration longest, Duration horizon, int plants, Source where) {
    List<Long> offsets = new ArrayList<>(List.of(0L));
    long step = interval.toSeconds();
    for (long reached = 0; reached < horizon.toSeconds(); ) {
      reached = Math.min(horizon.toSeconds(), reached + step);
      offsets.add(reached);
      if ((offsets.size() - 1) % RUN == 0) {
        step = Math.min(2 * step, longest.toSeconds());
      }
      if ((long) (offsets.size() - 1) * plants > MAX_CELLS) {
        throw where.error(
            "the plan is too large. At most "
                + MAX_CELLS
                + " steps times plants are accepted; use longer steps or a shorter horizon.");
      }
    }
    return new Steps(offsets.stream().mapToLong(Long::longValue).toArray());
  }

  public TimeGrid from(long epochSecond) {
    return TimeGrid.of(Arrays.stream(offsets).map(offset -> epochSecond + offset).toArray());
  }
}
