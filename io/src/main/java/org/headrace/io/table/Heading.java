package org.headrace.io.table;

import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.headrace.api.Dimension;
import org.headrace.api.Unit;
import org.headrace.io.text.Money;
import org.headrace.io.text.Numbers;
import org.headrace.io.text.Words;

/** A column's name and its unit, which is empty if the heading gives none. */
public record Heading(String name, String unit) {
  /** The last bracket. Whatever follows a semicolon is a remark, and may be left unclosed. */
  private static final Pattern BRACKETED =
      Pattern.compile("(.+?)\\h*[\\[(]([^\\[\\]();]*)(?:[])]|;[^\\[(]*)");

  private static final Pattern SUFFIXED = Pattern.compile("(.+?)(?:,? in |, ?|[ _])([^ _]+)");

  private static final Pattern WITHIN = Pattern.compile("(.+?)\\h*[\\[(]([^\\[\\]()]+)[])]( .+)");
  private static final Pattern SPELT =
      Pattern.compile("(?i)(.+?)[ _]([a-z]{3})[ _](per[ _])?([mk]wh)");
  private static final Pattern PRICE =
      Pattern.compile("(?i)price|pri[sx]|preis|pre[cç]i?o|prezzo|hinta|lb?mp");

  /** A spreadsheet's guard against formulas is no part of the name. */
  private static final Pattern GUARD = Pattern.compile("^'(?=[-=+@])");

  private static final Pattern SPACES = Pattern.compile("[\\h\\v]+");
  private static final Pattern NO_LETTER = Pattern.compile("\\P{L}");

  /** Units that are more often words. */
  private static final Set<String> WORDS = Set.of("in", "af", "mi", "ha", "w", "1", "-", "pu");

  private static final int LONGEST = 300;

  /**
   * Reads {@code flow [kcfs]}, {@code Flow (kcfs) at Wells}, {@code flow_kcfs} or {@code
   * price_eur_mwh}.
   */
  public static Heading parse(String written) {
    String bare = GUARD.matcher(Words.composed(written)).replaceFirst("");
    String text =
        SPACES
            .matcher(bare)
            .replaceAll(" ")
            .replace('（', '(')
            .replace('［', '(')
            .replace('）', ')')
            .replace('］', ')')
            .strip();
    if (text.length() > LONGEST) {
      return new Heading(text, "");
    }
    Matcher parts = BRACKETED.matcher(text);
    if (!parts.matches() || !isPlainlyUnit(parts.group(2))) {
      if (parts.usePattern(WITHIN).reset().matches() && isPlainlyUnit(parts.group(2))) {
        return new Heading(parts.group(1) + parts.group(3), parts.group(2).strip());
      } else if (parts.usePattern(SPELT).matches()
          && (parts.group(3) != null || namesPrice(parts.group(1)))
          && !Money.currency(parts.group(2)).isEmpty()) {
        return new Heading(parts.group(1), parts.group(2) + "/" + parts.group(4));
      }
    }
    if (parts.usePattern(BRACKETED).matches()
        || (parts.usePattern(SUFFIXED).matches() && isPlainlyUnit(parts.group(2)))) {
      return new Heading(parts.group(1).strip(), parts.group(2).strip());
    }
    return new Heading(text, "");
  }

  static boolean namesPrice(String name) {
    return PRICE.matcher(name).find();
  }

  /** This heading with the one above it, which spans it: a site over a quantity, or the reverse. */
  Heading under(Heading above) {
    if (name.isEmpty() || above.name.isEmpty()) {
      return name.isEmpty() ? above : this;
    }
    return unit.isEmpty() && !above.unit.isEmpty()
        ? new Heading(name + "." + above.name, above.unit)
        : new Heading(above.name + "." + name, unit);
  }

  static boolean isPlainlyUnit(String text) {
    return !WORDS.contains(text.toLowerCase(Locale.ROOT))
        && Unit.find(text).filter(unit -> unit.dimension() != Dimension.TIME).isPresent();
  }

  /** A cell of this column, less the unit if it repeats it: {@code 12.5 m}. */
  String withoutUnit(String cell) {
    int end = cell.length() - unit.length();
    if (unit.isEmpty() || !cell.endsWith(unit) || Numbers.isNumber(cell)) {
      return cell;
    }
    String number = cell.substring(0, end).strip();
    return Numbers.isNumber(number) ? number : cell;
  }

  /** The name in lower case, with nothing but its letters. */
  public String word() {
    return NO_LETTER.matcher(name.toLowerCase(Locale.ROOT)).replaceAll("");
  }
}
