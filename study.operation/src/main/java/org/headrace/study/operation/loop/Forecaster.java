package org.headrace.study.operation.loop;

import java.util.List;
import java.util.stream.IntStream;
import org.headrace.api.control.Outlook;
import org.headrace.api.river.Quantity;
import org.headrace.api.river.RiverState;
import org.headrace.api.river.Trajectory;
import org.headrace.study.operation.forecast.Forecast;
import org.headrace.study.operation.forecast.Foresight;
import org.jspecify.annotations.Nullable;

/** Gives a controller its outlook at each interval. */
public final class Forecaster {
  private final Conditions conditions;
  private final Forecast load;
  private final Forecast wind;
  private final List<Forecast> inflow;

  public Forecaster(Conditions conditions, Foresight foresight) {
    this.conditions = conditions;
    load = foresight.load(conditions.load());
    wind = foresight.wind(conditions.wind());
    inflow =
        IntStream.range(0, conditions.inflow().size())
            .mapToObj(plant -> foresight.inflow(plant, conditions.inflow().get(plant)))
            .toList();
  }

  /** The outlook before the first step. */
  public Outlook atStart() {
    return new View(conditions.start(), null, 0);
  }

  /** The outlook at a stamp of a run that is written up to there. */
  Outlook at(Trajectory run, int stamp) {
    return stamp == 0 ? atStart() : new View(run.stateAt(stamp), run, stamp);
  }

  private final class View implements Outlook {
    private final RiverState state;
    private final @Nullable Trajectory run;
    private final int stamp;

    View(RiverState state, @Nullable Trajectory run, int stamp) {
      this.state = state;
      this.run = run;
      this.stamp = stamp;
    }

    @Override
    public RiverState state() {
      return state;
    }

    @Override
    public double latest(int plant, Quantity quantity) {
      return run == null ? conditions.before(plant, quantity) : run.get(plant, quantity)[stamp - 1];
    }

    @Override
    public double inflow(int plant, long from, long to) {
      return inflow.get(plant).mean(state.epochSecond(), from, to);
    }

    @Override
    public double orderedSpill(int plant, long from, long to) {
      return conditions.orderedSpill().get(plant).mean(from, to);
    }

    @Override
    public double load(long from, long to) {
      long now = state.epochSecond();
      return Math.max(0, load.mean(now, from, to) - wind.mean(now, from, to));
    }

    @Override
    public double price(long from, long to) {
      return conditions.price().mean(from, to);
    }
  }
}
