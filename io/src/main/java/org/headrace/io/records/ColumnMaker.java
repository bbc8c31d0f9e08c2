package org.headrace.io.records;

import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.headrace.api.Dimension;
import org.headrace.api.Notes;
import org.headrace.api.Unit;
import org.headrace.api.option.Settings;
import org.headrace.api.series.Stamps;
import org.headrace.io.series.Clock;
import org.headrace.io.series.MissingCodes;
import org.headrace.io.series.Timed;
import org.headrace.io.series.Units;
import org.headrace.io.text.Hints;
import org.headrace.io.text.Words;

/** Turns a file's column into a {@link Column}: clock, shift, intervals, codes and then units. */
final class ColumnMaker {
  private static final double HOUR = 3600;

  private final Notes notes;
  private final List<long[]> sharedStamps = new ArrayList<>();

  ColumnMaker(Notes notes) {
    this.notes = notes;
  }

  /** Works in {@code values}, which are the column's own or a copy. */
  Column make(Pick pick, double[] values) {
    Settings settings = pick.all();
    Unit unit = unit(pick);
    Optional<ZoneId> zone = settings.find(Hints.ZONE);
    if (pick.own().has(Hints.ZONE) && pick.raw().zone().isPresent()) {
      notes.warn(
          "The zone given for "
              + pick.name()
              + " is not used, as its file has offsets. To move it, give 'shift'.");
    }
    Timed placed = shifted(pick, Clock.place(pick.file(), pick.raw(), values, zone, notes));
    Timed rows = Spacing.withoutPadding(placed, settings.find(RecordKeys.STEP));
    long step = Spacing.step(rows.stamps());
    if (rows.values().length < placed.values().length) {
      notes.add(
          pick.name()
              + " has a value every "
              + Words.duration(step)
              + ", which is taken as its step.");
    } else if (rows.values().length == 1
        && !pick.quantity().isLevel()
        && !settings.has(RecordKeys.STEP)) {
      notes.add(
          "Records of a single row are taken to cover 1 h. To change that, give 'records.step'.");
    }
    Stamps meaning = meaning(pick);
    if (pick.quantity().isLevel() && meaning != Stamps.INSTANT) {
      // A mean level is nearest to the reading in the middle of its interval.
      long half = meaning == Stamps.START ? step / 2 : -step / 2;
      rows =
          new Timed(
              Arrays.stream(rows.stamps()).map(stamp -> stamp + half).toArray(), rows.values());
    }
    boolean ending = !pick.quantity().isLevel() && meaning == Stamps.END;
    Timed intervals = Spacing.intervals(rows, ending, settings.find(RecordKeys.STEP));
    BitSet codes = MissingCodes.of(pick.raw(), settings).remove(intervals.values());
    convert(pick, unit, intervals);
    if (!pick.quantity().isLevel() && meaning == Stamps.INSTANT && values.length > 1) {
      intervals = meansOfReadings(intervals);
    }
    Column column =
        new Column(
            pick.quantity(),
            share(intervals.stamps()),
            intervals.values(),
            step,
            Clock.shown(pick.raw(), zone),
            ending);
    codes.stream().forEach(row -> column.leaveOut(Math.min(row, column.size() - 1), Fault.CODE));
    return column;
  }

  private static Unit unit(Pick pick) {
    Unit unit =
        pick.own()
            .find(RecordKeys.UNIT)
            .orElseGet(() -> Units.of(pick.file(), pick.raw(), pick.all(), pick.quantity()));
    if (!Units.fits(unit, pick.quantity())) {
      throw pick.own()
          .source(RecordKeys.UNIT)
          .unknown(
              "unit of " + pick.quantity().key(),
              unit.symbol(),
              Unit.symbols(pick.quantity().dimension()));
    }
    if (pick.own().has(RecordKeys.DATUM) && !pick.quantity().isLevel()) {
      throw pick.own().source(RecordKeys.DATUM).error("only a forebay or a tailwater has a datum.");
    }
    return unit;
  }

  private Stamps meaning(Pick pick) {
    Optional<Stamps> declared = pick.raw().stamps();
    Optional<Stamps> documented = declared.filter(stamps -> stamps != Stamps.INSTANT);
    Optional<Stamps> own = pick.own().find(RecordKeys.STAMPS);
    if (pick.quantity().isLevel()) {
      return own.or(() -> documented).orElse(Stamps.INSTANT);
    }
    Optional<Stamps> general = pick.all().find(RecordKeys.STAMPS);
    if (documented.isPresent()
        && general.isPresent()
        && own.isEmpty()
        && !general.equals(documented)) {
      notes.add(
          "%s stamps each mean at its %s, so 'records.stamps' is not applied to it."
              .formatted(
                  pick.file().getFileName(), documented.get().name().toLowerCase(Locale.ROOT)));
    }
    Optional<Stamps> meaning = own.or(() -> documented).or(() -> general).or(() -> declared);
    if (meaning.isEmpty()) {
      notes.add(
          "Each recorded flow is taken to hold from its stamp to the next. If it is the mean up to its stamp, give 'stamps: end' under 'records'.");
    }
    return meaning.orElse(Stamps.START);
  }

  /** Where windows overlap the later holds, and a row that moves replaces one that stays. */
  private Timed shifted(Pick pick, Timed rows) {
    List<RecordKeys.Shift> shifts = pick.own().find(RecordKeys.SHIFT).orElse(List.of());
    if (shifts.isEmpty()) {
      return rows;
    }
    long[] stamps = rows.stamps().clone();
    BitSet unmoved = new BitSet();
    unmoved.set(0, stamps.length);
    for (RecordKeys.Shift shift : shifts) {
      for (int row = 0; row < stamps.length; row++) {
        if (rows.stamps()[row] >= shift.from() && rows.stamps()[row] < shift.to()) {
          stamps[row] = rows.stamps()[row] + shift.by();
          unmoved.clear(row);
        }
      }
    }
    Timed moved = Timed.ordered(stamps, rows.values(), unmoved, (kept, dropped) -> {});
    int covered = stamps.length - moved.stamps().length;
    notes.add(
        "Shifted %s of %s by %s%s."
            .formatted(
                Words.count(stamps.length - unmoved.cardinality(), "row"),
                pick.name(),
                Words.list(
                    shifts.stream().map(shift -> Words.duration(shift.by())).distinct().toList(),
                    " and "),
                covered == 0
                    ? ""
                    : "; " + covered + " fell on another's stamp, where one was kept"));
    return moved;
  }

  private static void convert(Pick pick, Unit unit, Timed intervals) {
    double datum = pick.own().find(RecordKeys.DATUM).orElse(0.0);
    double[] values = intervals.values();
    long[] stamps = intervals.stamps();
    boolean total = unit.dimension() != pick.quantity().dimension();
    double perSecond = unit.dimension() == Dimension.ENERGY ? HOUR : 1;
    for (int row = 0; row < values.length; row++) {
      double value = unit.toSi(values[row]) + datum;
      values[row] = total ? value * perSecond / (double) (stamps[row + 1] - stamps[row]) : value;
    }
  }

  /** The trapezoid rule: the mean between two readings is half their sum. */
  private static Timed meansOfReadings(Timed readings) {
    double[] means = new double[Math.max(1, readings.values().length - 1)];
    double[] values = readings.values();
    Arrays.setAll(means, row -> (values[row] + values[Math.min(row + 1, values.length - 1)]) / 2);
    return new Timed(Arrays.copyOf(readings.stamps(), means.length + 1), means);
  }

  /** Most columns have the same stamps, which take as much memory as their values. */
  private long[] share(long[] stamps) {
    for (long[] known : sharedStamps) {
      if (Arrays.equals(known, stamps)) {
        return known;
      }
    }
    sharedStamps.add(stamps);
    return stamps;
  }
}
