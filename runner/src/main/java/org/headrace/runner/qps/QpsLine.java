package org.headrace.runner.qps;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.StringTokenizer;
import java.util.regex.Pattern;
import org.headrace.api.Source;

/** One line of data in a QPS file, cut into its fields. */
record QpsLine(List<String> fields, Path file, int number) {
  /** Where the six fields of the fixed layout start and end, counted from 0. */
  private static final int[][] FIXED = {{1, 3}, {4, 12}, {14, 22}, {24, 36}, {39, 47}, {49, 61}};

  /** A bound or a right-hand side of this size or more stands for infinity. */
  private static final double INFINITE = 1e20;

  private static final Pattern NUMBER =
      Pattern.compile("[+-]?(\\d+\\.?\\d*|\\.\\d+)([eEdD][+-]?\\d+)?");
  private static final Pattern INFINITY = Pattern.compile("(?i)[+-]?inf(inity)?");

  /** The fields of the free layout, which blanks separate. */
  static List<String> free(String text) {
    List<String> fields = new ArrayList<>();
    for (var words = new StringTokenizer(text); words.hasMoreTokens(); ) {
      fields.add(words.nextToken());
    }
    return fields;
  }

  /** The fields of the fixed layout, in which a name may hold blanks; empty if it does not fit. */
  static Optional<List<String>> fixed(String text) {
    List<String> fields = new ArrayList<>();
    int done = 0;
    for (int[] field : FIXED) {
      if (!part(text, done, field[0]).isEmpty()) {
        return Optional.empty();
      }
      fields.add(part(text, field[0], field[1]));
      done = field[1];
    }
    fields.removeIf(String::isEmpty);
    return part(text, done, text.length()).isEmpty() ? Optional.of(fields) : Optional.empty();
  }

  private static String part(String text, int from, int to) {
    return from >= text.length() ? "" : text.substring(from, Math.min(to, text.length())).strip();
  }

  int size() {
    return fields.size();
  }

  String text(int field) {
    return fields.get(field);
  }

  /** Refuses the line unless it has one of these numbers of fields. */
  void expect(String form, int... sizes) {
    for (int size : sizes) {
      if (size == size()) {
        return;
      }
    }
    throw source().error("found '" + String.join(" ", fields) + "'. Expected " + form + ".");
  }

  double coefficient(int field) {
    String text = text(field);
    double value =
        NUMBER.matcher(text).matches()
            ? Double.parseDouble(text.replace('D', 'e').replace('d', 'e'))
            : Double.NaN;
    if (!Double.isFinite(value)) {
      throw source().error("found '" + text + "'. Expected a finite number, as in -1.5e3.");
    }
    return value;
  }

  double bound(int field) {
    String text = text(field);
    if (INFINITY.matcher(text).matches()) {
      return text.startsWith("-") ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
    }
    double value = coefficient(field);
    return Math.abs(value) >= INFINITE ? value * Double.POSITIVE_INFINITY : value;
  }

  /** The number of the row or column that a field names. */
  int find(int field, String what, Map<String, Integer> known) {
    Integer index = known.get(text(field));
    if (index == null) {
      String section = what.toUpperCase(Locale.ROOT) + "S";
      throw source()
          .error("unknown %s '%s'. Expected a name from %s.".formatted(what, text(field), section));
    }
    return index;
  }

  Source source() {
    return Source.of(file, number);
  }
}
