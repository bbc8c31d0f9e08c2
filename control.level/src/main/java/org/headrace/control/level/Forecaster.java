package org.headrace.control.level;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.headrace.api.regulation.Waterway;

/**
 * Forecasts one pool's level: the linear model of the flows it knows, and an observer for the rest.
 */
final class Forecaster {
  /** The share of a surprise that is left where flows are measured: the model's own error. */
  private static final double MODEL_ERROR = 0.1;

  private final Waterway waterway;
  private final PoolModel model;
  private final Knowledge knowledge;
  private final List<PoolModel.Forcing> known;
  private final List<Locking> lockings;
  private final Outlook outlook;
  private final Observer observer;

  /** The last flow of each known forcing that the outlook has taken in. */
  private final double[] latest;

  private int slice;

  Forecaster(Waterway waterway, PoolModel model, Knowledge knowledge, Observer.Noise noise) {
    this.waterway = waterway;
    this.model = model;
    this.knowledge = knowledge;
    known = knowledge == Knowledge.UNKNOWN ? List.of() : model.forcings();
    lockings = known.stream().map(forcing -> new Locking()).toList();
    outlook = new Outlook(model.memory());
    observer =
        new Observer(
            model,
            known.isEmpty()
                ? noise
                : new Observer.Noise(noise.gauge(), MODEL_ERROR * noise.surprise()));
    latest = known.stream().mapToDouble(forcing -> forcing.atStart(waterway)).toArray();
  }

  /** Follows an interval, given each plant's move at its start and the forebay at its end. */
  void update(double[] moves, double forebay) {
    model.turbines().forEach((plant, response) -> outlook.add(response, moves[plant], 0));
    for (int f = 0; f < latest.length; f++) {
      latest[f] = outlook.follow(known.get(f).response(), latest[f], PoolModel.SLICES, actual(f));
      IntStream.range(0, PoolModel.SLICES).mapToDouble(actual(f)).forEach(lockings.get(f)::observe);
    }
    outlook.advance();
    slice += PoolModel.SLICES;
    observer.update(forebay - waterway.target(model.plant()) - outlook.after(0));
  }

  /** The mean level error in each coming interval if no turbine moves, in m. */
  double[] forecast(int horizon) {
    Outlook ahead = outlook.first(horizon);
    for (int f = 0; f < latest.length; f++) {
      ahead.follow(
          known.get(f).response(),
          latest[f],
          horizon * PoolModel.SLICES,
          knowledge == Knowledge.ANTICIPATED ? actual(f) : expected(f));
    }
    return IntStream.range(0, horizon)
        .mapToDouble(k -> ahead.during(k) + observer.during(k))
        .toArray();
  }

  private IntToDoubleFunction expected(int forcing) {
    return known.get(forcing).isLock() ? lockings.get(forcing)::expected : later -> latest[forcing];
  }

  private IntToDoubleFunction actual(int forcing) {
    return later -> known.get(forcing).flow(waterway, slice + later);
  }
}
