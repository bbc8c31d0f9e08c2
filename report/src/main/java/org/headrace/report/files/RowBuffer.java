package org.headrace.report.files;

import java.io.IOException;
import java.io.Writer;
import java.time.LocalDate;
import java.util.stream.LongStream;

/**
 * Formats times and numbers straight into a character array. A year of minutes has some twenty
 * million cells, too many to make a string of each.
 */
final class RowBuffer {
  /** Room for any one cell and its separator. */
  static final int CELL_CHARS = 40;

  /** Ten digits keep a year of rounded flows within 0.1 mm of a pool's level. */
  private static final int DIGITS = 10;

  private static final long[] POWERS_OF_TEN =
      LongStream.iterate(1, power -> power * 10).limit(19).toArray();
  private static final double LARGEST_PLAIN = 1e18;
  private static final int SECONDS_PER_DAY = 86_400;

  private final char[] chars;
  private int length;
  private long day = Long.MIN_VALUE;
  private String date = "";

  RowBuffer(int capacity) {
    chars = new char[capacity];
  }

  int length() {
    return length;
  }

  void drainTo(Writer out) throws IOException {
    out.write(chars, 0, length);
    length = 0;
  }

  void append(char c) {
    chars[length++] = c;
  }

  /** As in {@code 2013-03-18T08:00:00Z}. */
  void time(long epochSecond) {
    if (Math.floorDiv(epochSecond, SECONDS_PER_DAY) != day) {
      day = Math.floorDiv(epochSecond, SECONDS_PER_DAY);
      date = LocalDate.ofEpochDay(day) + "T";
    }
    int second = Math.floorMod(epochSecond, SECONDS_PER_DAY);
    text(date);
    digits(second / 3600, 2);
    append(':');
    digits(second / 60 % 60, 2);
    append(':');
    digits(second % 60, 2);
    append('Z');
  }

  /** Ten significant digits, at most ten of them decimals, less trailing zeros; NaN is empty. */
  void number(double value) {
    double size = Math.abs(value);
    if (!(size < LARGEST_PLAIN)) {
      text(Double.isNaN(value) ? "" : Double.toString(value));
      return;
    }
    int decimals = Math.max(0, DIGITS - digitCount((long) size));
    long scaled = Math.round(size * (double) POWERS_OF_TEN[decimals]);
    if (value < 0 && scaled != 0) {
      append('-');
    }
    long whole = scaled / POWERS_OF_TEN[decimals];
    long fraction = scaled - whole * POWERS_OF_TEN[decimals];
    digits(whole, Math.max(1, digitCount(whole)));
    if (fraction != 0) {
      append('.');
      digits(fraction, decimals);
      while (chars[length - 1] == '0') {
        length--;
      }
    }
  }

  private static int digitCount(long number) {
    int count = 0;
    while (number >= POWERS_OF_TEN[count]) {
      count++;
    }
    return count;
  }

  private void digits(long number, int count) {
    long rest = number;
    for (int i = length + count - 1; i >= length; i--) {
      chars[i] = (char) ('0' + rest % 10);
      rest /= 10;
    }
    length += count;
  }

  private void text(String text) {
    text.getChars(0, text.length(), chars, length);
    length += text.length();
  }
}
