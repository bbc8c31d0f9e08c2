package org.headrace.study.season.input;

import java.time.Month;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.LongToDoubleFunction;
import java.util.stream.IntStream;
import org.headrace.api.Source;
import org.headrace.api.model.HpfFactory;
import org.headrace.api.model.TailraceFactory;
import org.headrace.api.option.Choice;
import org.headrace.api.option.Node;
import org.headrace.api.option.Option;
import org.headrace.api.option.Settings;
import org.headrace.api.option.Type;
import org.headrace.api.river.Limit;
import org.headrace.api.river.Plant;
import org.headrace.api.river.Pool;
import org.headrace.api.river.Quantity;
import org.headrace.api.river.River;
import org.headrace.api.series.TimeGrid;
import org.headrace.api.study.StudyContext;
import org.headrace.study.season.water.Basin;
import org.headrace.study.season.water.Cascade;
import org.headrace.study.season.water.MonthTerms;
import org.headrace.study.season.water.Station;

/** Turns the river, its models and the {@code pools} key into monthly stations. */
final class CascadeReader {
  private static final Option<Choice<TailraceFactory>> TAILRACE =
      Option.of("tailrace", Type.service(TailraceFactory.class), "The tailrace model.")
          .orElse("linear");
  private static final Option<Choice<HpfFactory>> HPF =
      Option.of("hpf", Type.service(HpfFactory.class), "The production function.")
          .orElse("constant-efficiency");
  static final List<Option<?>> OPTIONS = List.of(PoolKeys.POOLS, TAILRACE, HPF);

  private static final long DAY = 86_400;

  /** Storages this close, in m3, are the same. */
  static final double ROUNDING = 1;

  private final StudyContext context;
  private final Calendar calendar;
  private final TimeGrid grid;
  private final int index;
  private final Plant plant;
  private final Settings keys;
  private final double datum;

  private CascadeReader(StudyContext context, Calendar calendar, int index) {
    this.context = context;
    this.calendar = calendar;
    this.index = index;
    grid = calendar.grid();
    plant = context.river().plant(index);
    Settings given = context.settings().get(PoolKeys.POOLS).get(plant.id());
    keys = given != null ? given : Settings.read(PoolKeys.KEYS, Node.map(), context.services());
    datum = datum(plant, grid);
  }

  static Cascade read(StudyContext context, Calendar calendar) {
    River river = context.river();
    context
        .settings()
        .get(PoolKeys.POOLS)
        .forEach((id, keys) -> river.indexOf(id, keys.node().source()));
    return new Cascade(
        IntStream.range(0, river.size())
            .mapToObj(plant -> new CascadeReader(context, calendar, plant).station())
            .toList(),
        calendar.grid());
  }

  /**
   * The volume from which storage is counted: a pool known only by its area starts at its least
   * level.
   */
  static double datum(Plant plant, TimeGrid grid) {
    return Double.isFinite(plant.pool().minVolume())
        ? 0
        : plant.pool().volume(plant.limit(Quantity.FOREBAY).min(grid.epochSecond(0)));
  }

  static void checkOnCurve(
      double storage, double least, double most, String what, String curve, Source where) {
    double outside = Math.max(least - storage, storage - most);
    if (outside > ROUNDING) {
      throw where.error(
          Words.format(
              "%s, %s, is %s %s %s. Expected %s to %s.",
              what,
              Words.volume(storage),
              Words.volume(outside),
              storage < least ? "below" : "above",
              curve,
              Words.volume(least),
              Words.volume(most)));
    }
  }

  private Station station() {
    Pool pool = plant.pool();
    double offset = datum;
    double minimum = floor(0);
    double full = ceiling(0);
    DoubleUnaryOperator level = storage -> pool.level(storage + offset);
    DoubleUnaryOperator surface =
        keys.find(PoolKeys.SURFACE)
            .map(given -> given.curve(minimum, full, keys.source(PoolKeys.SURFACE)))
            .orElse(storage -> pool.area(level.applyAsDouble(storage)));
    double fullest =
        IntStream.rangeClosed(0, grid.steps()).mapToDouble(this::ceiling).max().orElseThrow();
    List<MonthTerms> terms =
        IntStream.range(0, grid.steps())
            .mapToObj(step -> terms(step, surface.applyAsDouble(fullest)))
            .toList();
    noteWhatIsLeftOut();
    Settings study = context.settings();
    return new Station(
        plant.id(),
        context.river().downstreamOf(index),
        new Basin(level, surface, minimum, full),
        context.models().tailrace(study.get(TAILRACE), index, grid.period()),
        context.models().hpf(study.get(HPF), index, grid.period()),
        terms);
  }

  private MonthTerms terms(int step, double fullArea) {
    Month month = calendar.month(step);
    double maxTurbine = mean(plant.limit(Quantity.TURBINE)::max, step);
    if (!Double.isFinite(maxTurbine)) {
      throw plant
          .source()
          .error(
              "plant "
                  + plant.id()
                  + " has no greatest turbine flow, which a season needs. Expected 'turbine: {max: FLOW}'.");
    }
    double bypass =
        Math.max(keys.get(PoolKeys.ECOLOGICAL_FLOW).in(month), least(Quantity.SPILL, step));
    double minRelease =
        Math.max(bypass + least(Quantity.TURBINE, step), least(Quantity.OUTFLOW, step));
    double maxRelease = mean(plant.limit(Quantity.OUTFLOW)::max, step);
    if (minRelease > maxRelease) {
      throw keys.source(PoolKeys.ECOLOGICAL_FLOW)
          .error(
              Words.format(
                  "in %s, %s must release %.1f m3/s, which is %.1f m3/s above its greatest outflow. Expected limits that can hold together.",
                  calendar.first().plusMonths(step),
                  plant.id(),
                  minRelease,
                  minRelease - maxRelease));
    }
    return new MonthTerms(
        floor(step + 1),
        ceiling(step + 1),
        bypass,
        minRelease,
        maxRelease,
        maxTurbine,
        mean(plant.limit(Quantity.POWER)::max, step),
        keys.get(PoolKeys.RAIN).in(month) * fullArea,
        keys.get(PoolKeys.EVAPORATION).in(month));
  }

  private double floor(int stamp) {
    return bound(
        plant.limit(Quantity.FOREBAY).min(grid.epochSecond(stamp)),
        plant.pool().minVolume(),
        "least");
  }

  private double ceiling(int stamp) {
    return bound(
        plant.limit(Quantity.FOREBAY).max(grid.epochSecond(stamp)),
        plant.pool().maxVolume(),
        "greatest");
  }

  /** The storage at a forebay limit, or the end of the pool's curve where there is none. */
  private double bound(double level, double curveEnd, String which) {
    Pool pool = plant.pool();
    double volume = Double.isFinite(level) ? pool.volume(level) : curveEnd;
    if (!Double.isFinite(volume)) {
      throw plant
          .source()
          .error(
              "plant "
                  + plant.id()
                  + " has no "
                  + which
                  + " storage, which a season needs. Expected 'forebay: {min: LEVEL, max: LEVEL}', or a storage curve.");
    }
    checkOnCurve(
        volume,
        pool.minVolume(),
        pool.maxVolume(),
        "the storage at the " + which + " forebay of " + plant.id(),
        "its storage curve",
        plant.source());
    return volume - datum;
  }

  private double least(Quantity quantity, int step) {
    return mean(second -> Math.max(0, plant.limit(quantity).min(second)), step);
  }

  /** The mean of a limit over the days of a month. */
  private double mean(LongToDoubleFunction limit, int step) {
    long days = Math.round(grid.seconds(step) / DAY);
    return IntStream.range(0, (int) days)
        .mapToDouble(day -> limit.applyAsDouble(grid.epochSecond(step) + day * DAY + DAY / 2))
        .average()
        .orElseThrow();
  }

  private void noteWhatIsLeftOut() {
    List<String> left = new ArrayList<>();
    if (Arrays.stream(Quantity.values()).anyMatch(quantity -> plant.limit(quantity).hasRamp())) {
      left.add("ramp limits");
    }
    if (plant.travelTime().toSeconds() >= DAY) {
      left.add("travel time");
    }
    if (isEver(second -> plant.limit(Quantity.POWER).min(second) > 0)) {
      left.add("least power");
    }
    if (isEver(second -> Double.isFinite(plant.limit(Quantity.SPILL).max(second)))) {
      left.add("greatest spill");
    }
    Limit tailwater = plant.limit(Quantity.TAILWATER);
    if (isEver(
        second ->
            Double.isFinite(tailwater.min(second)) || Double.isFinite(tailwater.max(second)))) {
      left.add("tailwater limits");
    }
    if (!left.isEmpty()) {
      context
          .notes()
          .add(
              "Monthly steps leave out the " + String.join(", ", left) + " of " + plant.id() + ".");
    }
  }

  private boolean isEver(java.util.function.LongPredicate test) {
    return IntStream.range(0, grid.steps()).mapToLong(grid::epochSecond).anyMatch(test);
  }
}
