package org.headrace.io.river;

import java.util.List;
import org.headrace.api.Dimension;
import org.headrace.api.option.Option;
import org.headrace.api.option.Settings;
import org.headrace.api.option.Type;
import org.headrace.api.river.Quantity;

/** Dated windows in which a plant has less turbine flow or capacity. */
final class Outages {
  private static final Option<Double> TURBINE =
      Option.of("turbine", Type.nonNegative(Dimension.FLOW), "The turbine flow that is left.");
  private static final Option<Double> CAPACITY =
      Option.of("capacity", Type.nonNegative(Dimension.POWER), "The capacity that is left.");
  private static final Option<Double> AVAILABLE =
      Option.of(
          "available",
          Type.number().where(share -> share >= 0 && share <= 1, "a share from 0 to 100 %"),
          "The share of both that is left.");
  static final List<Option<?>> KEYS =
      List.of(Varying.FROM, Varying.TO, TURBINE, CAPACITY, AVAILABLE);

  private final List<Settings> windows;

  Outages(List<Settings> windows) {
    this.windows = windows;
    for (Settings window : windows) {
      if (!window.has(TURBINE) && !window.has(CAPACITY) && !window.has(AVAILABLE)) {
        throw window
            .node()
            .source()
            .error(
                "this outage does not say what is left. Expected 'turbine', 'capacity' or 'available', as in 'available: 0 %'.");
      }
    }
  }

  /** Whether any outage bears on this quantity. */
  boolean cuts(Quantity quantity) {
    return (quantity == Quantity.TURBINE || quantity == Quantity.POWER)
        && windows.stream().anyMatch(window -> window.has(AVAILABLE) || window.has(key(quantity)));
  }

  /** The greatest turbine flow or power. Where outages overlap, the least that is left holds. */
  Curve cut(Quantity quantity, Curve max) {
    Curve shared =
        max.combine(
            left(AVAILABLE),
            (usual, share) -> Double.isNaN(share) ? usual : share == 0 ? 0 : usual * share);
    return shared.atMost(left(key(quantity)));
  }

  /** Refuses a share of a plant whose size is not given. */
  void checkShares(Curve turbine, Curve power) {
    for (Settings window : windows) {
      long start = window.get(Varying.FROM).getEpochSecond();
      if (window.find(AVAILABLE).orElse(0.0) > 0
          && Math.min(turbine.at(start), power.at(start)) == Double.POSITIVE_INFINITY) {
        throw window
            .source(AVAILABLE)
            .error("a share needs the plant's 'capacity' or 'turbine: {max: ...}'.");
      }
    }
  }

  private static Option<Double> key(Quantity quantity) {
    return quantity == Quantity.TURBINE ? TURBINE : CAPACITY;
  }

  private Curve left(Option<Double> key) {
    List<Settings> given = windows.stream().filter(window -> window.has(key)).toList();
    return Curve.ofWindows(
        given.stream().map(Varying::period).toList(),
        given.stream().mapToDouble(window -> window.get(key)).toArray(),
        Math::min);
  }
}
