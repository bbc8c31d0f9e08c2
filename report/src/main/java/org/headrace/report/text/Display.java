package org.headrace.report.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.headrace.api.option.Node;
import org.headrace.api.result.Table;

/** The units and the time zone in which people read a result. */
public record Display(boolean usUnits, ZoneId zone) {
  /** Stands for a number that is missing. */
  public static final String DASH = "-";

  private static final Pattern UTC_TIME =
      Pattern.compile("\\d{4}-\\d\\d-\\d\\dT\\d\\d:\\d\\d(:\\d\\d)?Z");
  private static final double SMALLEST_PLAIN = 1e-5;
  private static final double LARGEST_PLAIN = 1e12;

  public ShownUnit unit(String symbol) {
    return usUnits ? ShownUnit.us(symbol) : ShownUnit.asGiven(symbol);
  }

  /** As in {@code UTC}, {@code UTC-08:00} or {@code America/Santiago}. */
  public String zoneName() {
    return zone.normalized() instanceof ZoneOffset offset
        ? ZoneId.ofOffset("UTC", offset).getId()
        : zone.getId();
  }

  /** The unit under a column's title. For a column of times it is the zone. */
  public ShownUnit unit(Table table, int column) {
    boolean times = table.rows().stream().anyMatch(row -> time(row.get(column)).isPresent());
    return times ? ShownUnit.asGiven(zoneName()) : unit(table.columns().get(column).unit());
  }

  /** Whether a column holds numbers, which are aligned on the right. */
  public static boolean isNumeric(Table table, int column) {
    return table.rows().stream().anyMatch(row -> row.get(column).shape() == Node.Shape.NUMBER);
  }

  /**
   * A cell as it is shown: a number in the unit given, a UTC time in this zone, or else its text.
   */
  public String cell(Node cell, Table.Column column, ShownUnit unit) {
    if (cell.shape() == Node.Shape.NUMBER) {
      return number(cell.number() * unit.factor(), unit.decimals(column.decimals()));
    }
    return time(cell).map(this::local).orElse(cell.text());
  }

  /** A number with so many decimals or, if that is negative, so many significant digits. */
  public static String number(double value, int decimals) {
    if (!Double.isFinite(value)) {
      return Double.isNaN(value) ? DASH : value > 0 ? "inf" : "-inf";
    }
    if (decimals >= 0) {
      return BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_UP).toPlainString();
    }
    if (value == 0) {
      return "0";
    }
    if (Math.abs(value) < SMALLEST_PLAIN || Math.abs(value) >= LARGEST_PLAIN) {
      return String.format(Locale.ROOT, "%." + (-decimals - 1) + "e", value);
    }
    return new BigDecimal(value).round(new MathContext(-decimals)).toPlainString();
  }

  private String local(OffsetDateTime time) {
    String pattern = time.getSecond() == 0 ? "uuuu-MM-dd HH:mm" : "uuuu-MM-dd HH:mm:ss";
    return DateTimeFormatter.ofPattern(pattern, Locale.ROOT).format(time.atZoneSameInstant(zone));
  }

  private static Optional<OffsetDateTime> time(Node cell) {
    try {
      return UTC_TIME.matcher(cell.text()).matches()
          ? Optional.of(OffsetDateTime.parse(cell.text()))
          : Optional.empty();
    } catch (DateTimeParseException e) {
      return Optional.empty();
    }
  }
}
