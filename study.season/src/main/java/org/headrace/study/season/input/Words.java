package org.headrace.study.season.input;

import java.time.Month;
import java.time.format.TextStyle;
import java.util.Locale;

/** Amounts as messages give them. */
public final class Words {
  public static final double M3_PER_HM3 = 1e6;

  private Words() {}

  @SuppressWarnings("AnnotateFormatMethod")
  public static String format(String pattern, Object... values) {
    return String.format(Locale.ROOT, pattern, values);
  }

  public static String name(Month month) {
    return month.getDisplayName(TextStyle.FULL, Locale.ENGLISH);
  }

  public static String volume(double cubicMetres) {
    double size = Math.abs(cubicMetres);
    return size > 0 && size < M3_PER_HM3 / 10
        ? format("%.0f m3", cubicMetres)
        : format("%.1f hm3", cubicMetres / M3_PER_HM3);
  }
}
