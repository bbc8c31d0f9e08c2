package org.headrace.control.level;

import java.util.List;
import org.headrace.api.Dimension;
import org.headrace.api.option.Node;
import org.headrace.api.option.Option;
import org.headrace.api.option.Settings;
import org.headrace.api.option.Type;

/**
 * The tuning of one plant's PI controller. Times are in s.
 *
 * @param gain m3/s for each m of level error
 * @param filter the time constant that smooths the level
 * @param feedForward the share of a change in the flow from above that is passed on
 * @param delay how long after that change
 * @param lag the time constant that smooths it
 * @param lockShare the share of its own lock's draw that the turbines give up
 */
record PiGains(
    double gain,
    double integralTime,
    double filter,
    double feedForward,
    double delay,
    double lag,
    double lockShare) {
  private static final double CM = 0.01;
  private static final Type<Double> TIME = Type.nonNegative(Dimension.TIME);
  private static final Type<Double> SHARE = Type.nonNegative(Dimension.NONE);

  private static final Option<Double> PER_CM =
      Option.of("per-cm", Type.nonNegative(Dimension.FLOW), "The flow for each cm of level error.")
          .required();
  private static final Option<Double> INTEGRAL_TIME =
      Option.of(
              "integral-time",
              Type.positive(Dimension.TIME),
              "The time in which the integral repeats that flow.")
          .required();
  private static final Option<Double> FILTER =
      Option.of("filter", TIME, "The time constant that smooths the level.").orElse("0 s");
  private static final Option<Double> FEED_FORWARD =
      Option.of(
              "feed-forward",
              SHARE,
              "The share of a change in the flow from above that is passed on.")
          .orElse("1");
  private static final Option<Double> DELAY =
      Option.of("delay", TIME, "How long after that change it is passed on.").orElse("0 s");
  private static final Option<Double> LAG =
      Option.of("lag", TIME, "The time constant that smooths it.").orElse("0 s");
  private static final Option<Double> LOCK_SHARE =
      Option.of("lock-share", SHARE, "The share of its own lock's draw that the turbines give up.")
          .orElse("0");

  static final List<Option<?>> OPTIONS =
      List.of(PER_CM, INTEGRAL_TIME, FILTER, FEED_FORWARD, DELAY, LAG, LOCK_SHARE);

  static PiGains read(Settings given) {
    return new PiGains(
        given.get(PER_CM) / CM,
        given.get(INTEGRAL_TIME),
        given.get(FILTER),
        given.get(FEED_FORWARD),
        given.get(DELAY),
        given.get(LAG),
        given.get(LOCK_SHARE));
  }

  /** As {@link #read} takes it. */
  Node written() {
    return Node.map()
        .with(PER_CM.key(), Node.of(gain * CM, Dimension.FLOW))
        .with(INTEGRAL_TIME.key(), Node.of(integralTime, Dimension.TIME))
        .with(FILTER.key(), Node.of(filter, Dimension.TIME))
        .with(FEED_FORWARD.key(), feedForward)
        .with(DELAY.key(), Node.of(delay, Dimension.TIME))
        .with(LAG.key(), Node.of(lag, Dimension.TIME))
        .with(LOCK_SHARE.key(), lockShare);
  }
}
