package org.headrace.io.river;

import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.LongStream;
import org.headrace.api.Source;
import org.headrace.api.option.Node;
import org.headrace.api.option.Settings;
import org.headrace.api.river.Limit;
import org.headrace.api.river.Plant;
import org.headrace.api.river.Quantity;
import org.headrace.api.study.StudyContext;
import org.headrace.io.text.Words;

/** Reads the limits of one plant, and refuses any that can never be kept. */
final class PlantLimits {
  private static final double NO_MIN = Double.NEGATIVE_INFINITY;
  private static final double NO_MAX = Double.POSITIVE_INFINITY;

  /** Ends that differ only by a change of unit are equal. */
  private static final double ROUNDING = 1e-9;

  /** Calendars are laid out from long ago; a message should give a date of our time. */
  private static final long YEAR_2000 = 946_684_800;

  private final String id;
  private final Settings plant;
  private final StudyContext context;
  private final Outages outages;

  PlantLimits(String id, Settings plant, StudyContext context) {
    this.id = id;
    this.plant = plant;
    this.context = context;
    outages = new Outages(plant.find(RiverKeys.OUTAGES).orElse(List.of()));
  }

  void addTo(Plant.Builder builder) {
    Map<Quantity, Curve> maxima = new EnumMap<>(Quantity.class);
    for (Quantity quantity : RiverKeys.LIMITED) {
      Optional<Settings> given = plant.find(RiverKeys.limit(quantity));
      Curve min =
          curve(given.flatMap(limit -> limit.find(RiverKeys.min(quantity))), quantity, NO_MIN);
      Curve max =
          curve(given.flatMap(limit -> limit.find(RiverKeys.max(quantity))), quantity, NO_MAX);
      boolean rated = quantity == Quantity.POWER && plant.has(RiverKeys.CAPACITY);
      if (rated) {
        max = max.atMost(curve(plant.find(RiverKeys.CAPACITY), quantity, NO_MAX));
      }
      maxima.put(quantity, max);
      if (given.isPresent()) {
        checkOrder(quantity, min, max, given.get().source(RiverKeys.min(quantity)));
        min = min.atMost(max);
      }
      if (outages.cuts(quantity)) {
        // A unit that is out cannot be made to run.
        max = outages.cut(quantity, max);
        min = min.atMost(max);
      }
      if (given.isPresent() || rated || outages.cuts(quantity)) {
        Limit limit = Limit.NONE.withMin(min.line()).withMax(max.line());
        builder.limit(quantity, given.map(keys -> withRamp(limit, keys, quantity)).orElse(limit));
      }
    }
    outages.checkShares(
        Objects.requireNonNull(maxima.get(Quantity.TURBINE)),
        Objects.requireNonNull(maxima.get(Quantity.POWER)));
  }

  private Limit withRamp(Limit limit, Settings given, Quantity quantity) {
    Limit ranked = limit.withPriority(given.get(RiverKeys.PRIORITY));
    return given
        .find(RiverKeys.ramp(quantity))
        .map(node -> new Varying(quantity.dimension(), true).read(node, NO_MAX, context))
        .filter(ramp -> ramp.knots().length > 0 || ramp.at(0) < NO_MAX)
        .map(ramp -> ranked.withRamp(ramp.line()))
        .orElse(ranked);
  }

  private Curve curve(Optional<Node> written, Quantity quantity, double absent) {
    return written
        .map(node -> new Varying(quantity.dimension(), false).read(node, absent, context))
        .orElseGet(() -> Curve.constant(absent));
  }

  private void checkOrder(Quantity quantity, Curve min, Curve max, Source source) {
    long[] knots = min.atMost(max).knots();
    OptionalLong crossed =
        (knots.length == 0
                ? LongStream.of(0)
                : Arrays.stream(knots).flatMap(knot -> LongStream.of(knot - 1, knot)))
            .filter(time -> min.at(time) > max.at(time) + ROUNDING)
            .reduce((first, next) -> first < YEAR_2000 && knots[0] < 0 ? next : first);
    if (crossed.isPresent()) {
      long time = crossed.getAsLong();
      String unit = quantity.dimension().symbol();
      throw source.error(
          "the least %s of %s, %s %s, is above its greatest, %s %s%s. Expected 'min' at or below 'max'."
              .formatted(
                  quantity.key(),
                  id,
                  Words.number(min.at(time)),
                  unit,
                  Words.number(max.at(time)),
                  unit,
                  knots.length == 0 ? "" : ", at " + Words.time(time, ZoneOffset.UTC)));
    }
  }
}
