package org.headrace.study.balance;

import java.util.Locale;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.headrace.api.Notes;
import org.headrace.api.river.Limit;
import org.headrace.api.river.Plant;
import org.headrace.api.river.Pool;
import org.headrace.api.river.Quantity;
import org.headrace.api.river.Trajectory;
import org.headrace.api.series.TimeGrid;

/** Tells of simulated levels that leave their limits or their storage table. */
final class LevelWarnings {
  /** A smaller breach, in m, is rounding. */
  private static final double SLIGHT = 1e-3;

  private LevelWarnings() {}

  static void tell(Trajectory simulated, Notes notes) {
    TimeGrid grid = simulated.grid();
    for (int index = 0; index < simulated.river().size(); index++) {
      Plant plant = simulated.river().plant(index);
      double[] level = simulated.get(index, Quantity.FOREBAY);
      Limit limit = plant.limit(Quantity.FOREBAY);
      String subject = "The simulated forebay of " + plant.id();
      worst(grid, stamp -> level[stamp] - limit.max(grid.epochSecond(stamp)))
          .ifPresent(breach -> notes.warn(subject + " rises above its limit, " + breach));
      worst(grid, stamp -> limit.min(grid.epochSecond(stamp)) - level[stamp])
          .ifPresent(breach -> notes.warn(subject + " falls below its limit, " + breach));
      if (plant.hasPool()) {
        Pool pool = plant.pool();
        double bottom = pool.level(pool.minVolume());
        double top = pool.level(pool.maxVolume());
        String beyond = " leaves its storage table, which is extended straight, ";
        worst(grid, stamp -> Math.max(level[stamp] - top, bottom - level[stamp]))
            .ifPresent(breach -> notes.warn(subject + beyond + breach));
      }
    }
  }

  private static Optional<String> worst(TimeGrid grid, IntToDoubleFunction excess) {
    int when = -1;
    double worst = SLIGHT;
    for (int stamp = 0; stamp <= grid.steps(); stamp++) {
      double size = excess.applyAsDouble(stamp);
      if (size > worst) {
        when = stamp;
        worst = size;
      }
    }
    return when < 0
        ? Optional.empty()
        : Optional.of(String.format(Locale.ROOT, "by %.3f m at %s.", worst, grid.time(when)));
  }
}
