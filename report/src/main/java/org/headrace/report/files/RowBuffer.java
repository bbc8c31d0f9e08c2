package org.headrace.report.files;

import java.io.IOException;
import java.io.Writer;
import java.time.LocalDate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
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
  private static final char[] PAIRS =
      IntStream.range(0, 100)
          .mapToObj(n -> n / 10 + "" + n % 10)
          .collect(Collectors.joining())
          .toCharArray();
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
    long whole = (long) size;
    int decimals = Math.max(0, DIGITS - digitCount(whole));
    long fraction = Math.round((size - (double) whole) * (double) POWERS_OF_TEN[decimals]);
    if (fraction == POWERS_OF_TEN[decimals]) {
      whole++;
      fraction = 0;
    }
    if (value < 0 && (whole != 0 || fraction != 0)) {
      append('-');
    }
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

  /** Two digits at a time, as the divisions take most of the time. */
  private void digits(long number, int count) {
    long rest = number;
    int at = length + count;
    while (at - length >= 2) {
      long higher = rest / 100;
      int pair = 2 * (int) (rest - higher * 100);
      chars[--at] = PAIRS[pair + 1];
      chars[--at] = PAIRS[pair];
      rest = higher;
    }
    if (at > length) {
      chars[length] = (char) ('0' + rest);
    }
    length += count;
  }

  private void text(String text) {
    text.getChars(0, text.length(), chars, length);
    length += text.length();
  }
}
