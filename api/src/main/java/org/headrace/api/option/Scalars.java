package org.headrace.api.option;

import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.format.DateTimeParseException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.headrace.api.BadInputException;
import org.headrace.api.Dimension;
import org.headrace.api.Unit;

/** Reads quantities and times as users write them in a study. */
final class Scalars {
  static final String INSTANT =
      "a time with its offset, as in 2013-03-18T00:00-08:00 or 2024-01-01T00:00Z";
  private static final Pattern QUANTITY =
      Pattern.compile("([-+]?(?:\\d++\\.?+\\d*+|\\.\\d++)(?:[eE][-+]?\\d++)?+)[\\h]*+(.*)");

  private Scalars() {}

  static String accepted(Dimension dimension) {
    return dimension == Dimension.NONE
        ? "a number"
        : "a number with its unit (" + String.join(", ", Unit.symbols(dimension)) + ")";
  }

  static double quantity(Node node, Dimension dimension) {
    Matcher parts = QUANTITY.matcher(node.text().strip().replace('\u2212', '-'));
    if (!parts.matches()) {
      throw fault(node, "is not a number", accepted(dimension));
    }
    String symbol = parts.group(2);
    if (symbol.startsWith(",") || (!symbol.isEmpty() && Character.isDigit(symbol.charAt(0)))) {
      throw fault(
          node,
          "has a comma or a space in its number",
          "a decimal point and no thousands separator, as in 1900.5");
    }
    if (symbol.isEmpty() && dimension != Dimension.NONE) {
      throw fault(node, "has no unit", accepted(dimension));
    }
    Unit unit =
        Unit.find(symbol.isEmpty() ? "-" : symbol)
            .filter(found -> found.dimension() == dimension)
            .orElseThrow(
                () -> fault(node, "has a unit that does not fit here", accepted(dimension)));
    double value = unit.toSi(Double.parseDouble(parts.group(1)));
    if (!Double.isFinite(value)) {
      throw fault(node, "is too large", accepted(dimension));
    }
    return value;
  }

  static Instant instant(Node node) {
    try {
      return OffsetDateTime.parse(node.text().strip().replaceFirst(" ", "T")).toInstant();
    } catch (DateTimeParseException e) {
      throw fault(node, "is not a time with an offset", INSTANT);
    }
  }

  private static BadInputException fault(Node node, String cause, String accepted) {
    return node.source().error("'" + node.text() + "' " + cause + ". Expected " + accepted + ".");
  }
}
