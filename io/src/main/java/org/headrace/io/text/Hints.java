package org.headrace.io.text;

import java.nio.charset.Charset;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.List;
import org.headrace.api.Unit;
import org.headrace.api.option.Choice;
import org.headrace.api.option.Option;
import org.headrace.api.option.Type;
import org.headrace.api.series.SeriesFormat;

/** The keys that settle what a series file leaves open. */
public final class Hints {
  public static final Option<ZoneId> ZONE =
      Option.of(
          "zone",
          Type.text().map(Zones::parse).where(zone -> true, Zones.ACCEPTED),
          "The zone of stamps that have no offset. Without it they are read as UTC.");
  public static final Option<String> DATES =
      Option.of(
          "dates",
          Type.word("day-first", "month-first"),
          "How to read 01/02/2024, where no date in the file settles it.");
  public static final Option<String> DECIMAL =
      Option.of(
          "decimal",
          Type.word("point", "comma"),
          "The decimal mark, where no number in the file settles it.");
  public static final Option<List<Unit>> UNITS =
      Option.of(
          "units",
          Type.list(Type.text().map(Hints::units))
              .map(lists -> lists.stream().flatMap(List::stream).toList()),
          "Units for columns that name none, one for each kind of quantity: kcfs, ft, MW.");
  public static final Option<List<String>> MISSING =
      Option.of(
          "missing",
          Type.list(Type.text()),
          "The numbers and words that mean a missing value, in place of the usual codes.");
  public static final Option<Charset> ENCODING =
      Option.of(
          "encoding",
          Type.text().map(Hints::charset),
          "The code page of a file that is not Unicode. Without it, windows-1252.");
  public static final Option<String> SHEET =
      Option.of("sheet", Type.text(), "The sheet of a workbook, where several hold series.");
  public static final Option<Choice<SeriesFormat>> FORMAT =
      Option.of(
          "format",
          Type.service(SeriesFormat.class),
          "The format. Without it, the file's content decides.");
  public static final List<Option<?>> ALL =
      List.of(ZONE, DATES, DECIMAL, UNITS, MISSING, ENCODING, SHEET, FORMAT);

  private Hints() {}

  /** Tells the user where to give a key, in words that complete a sentence. */
  public static String give(Option<?> hint, String example) {
    return "'%1$s: %2$s' under 'records' (--%1$s for 'headrace series')"
        .formatted(hint.key(), example);
  }

  /** Reads the symbol of a unit. */
  public static Unit unit(String symbol) {
    return Unit.find(symbol)
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "unknown unit '"
                        + symbol
                        + "'. Expected one such as m3/s, kcfs, m, ft or MW."));
  }

  private static List<Unit> units(String symbols) {
    return Arrays.stream(symbols.split(",", -1)).map(Hints::unit).toList();
  }

  private static Charset charset(String name) {
    try {
      return Charset.forName(name);
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(
          "unknown encoding '" + name + "'. Expected one such as windows-1250 or UTF-8.", e);
    }
  }
}
