package org.headrace.benchmarks;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Collections;
import java.util.Locale;
import java.util.stream.Collectors;

/** Prints a table row by row, as each is measured. */
final class Markdown {
  private Markdown() {}

  static void heading(String... titles) {
    row((Object[]) titles);
    row(Collections.nCopies(titles.length, "---").toArray());
  }

  /** A double is given to three figures. */
  static void row(Object... cells) {
    System.out.println(
        Arrays.stream(cells)
            .map(cell -> cell instanceof Double number ? rounded(number) : cell.toString())
            .collect(Collectors.joining(" | ", "| ", " |")));
  }

  private static String rounded(double number) {
    return !Double.isFinite(number) || (number != 0 && Math.abs(number) < 1e-3)
        ? String.format(Locale.ROOT, "%.0e", number)
        : BigDecimal.valueOf(number).round(new MathContext(3)).toPlainString();
  }
}
