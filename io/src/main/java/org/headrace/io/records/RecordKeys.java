package org.headrace.io.records;

import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.headrace.api.Dimension;
import org.headrace.api.Unit;
import org.headrace.api.option.Node;
import org.headrace.api.option.Option;
import org.headrace.api.option.Settings;
import org.headrace.api.option.Type;
import org.headrace.api.river.Quantity;
import org.headrace.api.series.Stamps;
import org.headrace.io.text.Hints;

/** The {@code records} key of a study. */
public final class RecordKeys {
  /** Moves the rows whose stamps lie from {@code from} up to {@code to}, all in seconds. */
  record Shift(long from, long to, long by) {}

  /** Stands for a plant's id in a path or a column's name. */
  static final String PLANT = "{plant}";

  /** The entry of {@code columns} that holds for every plant. */
  static final String EACH = "each";

  /** Ten years, in seconds. */
  private static final double LONGEST_SHIFT = 3653 * 86_400.0;

  private static final Type<Long> SIGNED_TIME =
      Type.quantity(Dimension.TIME)
          .where(
              seconds -> Math.abs(seconds) <= LONGEST_SHIFT,
              "a time of at most ten years, as in -24 h")
          .map(Math::round);
  private static final Option<Instant> FROM =
      Option.of("from", Type.instant(), "The first stamp to move.");
  private static final Option<Instant> TO =
      Option.of("to", Type.instant(), "The first stamp to leave in place.");
  private static final Option<Long> BY =
      Option.of("by", SIGNED_TIME, "The time to add.").required();

  static final Option<List<Path>> FILE =
      Option.of(
          "file",
          Type.list(Type.path()),
          "One file or several. In a path, {plant} stands for each plant's id.");
  static final Option<Stamps> STAMPS =
      Option.of(
          "stamps",
          Type.word("start", "end", "instant")
              .map(word -> Stamps.valueOf(word.toUpperCase(Locale.ROOT))),
          "Whether a flow is the mean from its stamp, the mean up to it, or a reading at it.");
  static final Option<Duration> STEP =
      Option.of(
          "step",
          Type.step(),
          "The longest time that one row covers. Without it, the spacing of nearby rows.");
  static final Option<Boolean> SCREEN =
      Option.of(
          "screen",
          Type.flag(),
          "Whether to leave out spikes, false zeros and impossible negatives.");
  static final Option<String> COLUMN =
      Option.of("column", Type.text(), "The column's name in its file. It may hold {plant}.");
  static final Option<Unit> UNIT =
      Option.of("unit", Type.text().map(Hints::unit), "The unit, whatever the file says.");
  static final Option<List<Shift>> SHIFT =
      Option.of(
          "shift",
          Type.either(
              SIGNED_TIME.map(by -> List.of(new Shift(Long.MIN_VALUE, Long.MAX_VALUE, by))),
              Type.list(Type.group(List.of(FROM, TO, BY)).map(RecordKeys::shift))),
          "The time to add to every stamp, or to those of dated windows: -24 h for a column that runs a day late.");
  static final Option<Double> DATUM =
      Option.of("datum", Type.quantity(Dimension.LENGTH), "The height to add to a level.");
  static final Option<Duration> MAX_GAP =
      Option.of("max-gap", Type.duration(), "The longest gap that is bridged.").orElse("6 h");
  static final Option<Map<String, Settings>> COLUMNS =
      Option.of(
          "columns",
          Type.named(
              Type.group(
                  Arrays.stream(Quantity.values()).<Option<?>>map(RecordKeys::mapping).toList())),
          "By plant (or 'each') and then by quantity: a column's name, 'none', or where and how to read it.");

  public static final Option<Settings> RECORDS =
      Option.of(
          "records",
          Type.group(withHints(FILE, STAMPS, MAX_GAP, COLUMNS, STEP, SCREEN)),
          "The recorded flows, levels and power.");

  private RecordKeys() {}

  /** The key of a quantity under a plant in {@code columns}. A name alone is {@code column}. */
  static Option<Node> mapping(Quantity quantity) {
    return Option.of(
        quantity.key(),
        Type.either(
            Type.text().map(name -> Node.map().with(COLUMN.key(), name)),
            Type.group(columnKeys()).map(Settings::node)),
        "The column that holds " + quantity.key() + ".");
  }

  static List<Option<?>> columnKeys() {
    return withHints(FILE, COLUMN, UNIT, STAMPS, SHIFT, DATUM, STEP, SCREEN);
  }

  private static List<Option<?>> withHints(Option<?>... own) {
    return Stream.concat(Arrays.stream(own), Hints.ALL.stream()).toList();
  }

  private static Shift shift(Settings given) {
    Shift shift =
        new Shift(
            given.find(FROM).map(Instant::getEpochSecond).orElse(Long.MIN_VALUE),
            given.find(TO).map(Instant::getEpochSecond).orElse(Long.MAX_VALUE),
            given.get(BY));
    if (shift.to() <= shift.from()) {
      throw new IllegalArgumentException("the window of this shift must end after it starts.");
    }
    return shift;
  }
}
