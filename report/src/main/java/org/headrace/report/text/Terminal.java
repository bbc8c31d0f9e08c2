package org.headrace.report.text;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.headrace.api.result.Result;
import org.headrace.api.result.Table;

/** Prints a result's title, headline and opening tables as plain text. */
public final class Terminal {
  private static final int LINE_WIDTH = 100;
  private static final String GAP = "  ";

  /** A heading this short is never wrapped, however narrow the cells under it. */
  private static final int SHORT_HEADING = 10;

  /** Text in the last column wraps to fit the line, but to no less than this. */
  private static final int LEAST_PROSE = 40;

  private static final int UNWRAPPED = Integer.MAX_VALUE;

  /** Control characters in a user's name would move the cursor or break a row. */
  private static final Pattern CONTROL = Pattern.compile("[\\p{Cc}\\p{Zl}\\p{Zp}]");

  private record Column(
      List<String> heading, List<List<String>> cells, boolean numeric, int width) {
    String pad(String text) {
      String padding = " ".repeat(width - text.length());
      return numeric ? padding + text : text + padding;
    }

    String cellLine(int row, int line) {
      return line < cells.get(row).size() ? cells.get(row).get(line) : "";
    }

    /** Headings sit on the rule, so a short one starts with blank lines. */
    String headingLine(int linesAboveRule) {
      return linesAboveRule > heading.size() ? "" : heading.get(heading.size() - linesAboveRule);
    }
  }

  private Terminal() {}

  public static void print(Result result, String title, Display display, PrintWriter out) {
    out.println(plain(title));
    for (Table table : result.tables()) {
      out.println();
      if (!table.title().isEmpty()) {
        out.println(plain(table.title()));
      }
      print(table, display, out);
    }
    if (!result.headline().isEmpty()) {
      out.println();
      wrap(plain(result.headline()), LINE_WIDTH).forEach(out::println);
    }
    out.flush();
  }

  private static void print(Table table, Display display, PrintWriter out) {
    List<Column> columns = new ArrayList<>();
    int room = LINE_WIDTH;
    for (int c = 0; c < table.columns().size(); c++) {
      boolean isLast = c == table.columns().size() - 1;
      columns.add(column(table, c, display, isLast ? Math.max(LEAST_PROSE, room) : UNWRAPPED));
      room -= columns.get(c).width + GAP.length();
    }
    int height = columns.stream().mapToInt(column -> column.heading.size()).max().orElse(0);
    for (int line = height; line > 0; line--) {
      int above = line;
      out.println(line(columns, column -> column.headingLine(above)));
    }
    out.println(line(columns, column -> "-".repeat(column.width)));
    for (int r = 0; r < table.rows().size(); r++) {
      int row = r;
      for (int line = 0; line < columns.get(columns.size() - 1).cells.get(row).size(); line++) {
        int below = line;
        out.println(line(columns, column -> column.cellLine(row, below)));
      }
    }
  }

  private static Column column(Table table, int index, Display display, int room) {
    Table.Column column = table.columns().get(index);
    ShownUnit unit = display.unit(table, index);
    List<List<String>> cells =
        table.rows().stream()
            .map(row -> wrap(plain(display.cell(row.get(index), column, unit)), room))
            .toList();
    int width = cells.stream().mapToInt(Terminal::widest).max().orElse(0);
    List<String> heading = wrap(plain(column.title()), Math.max(SHORT_HEADING, width));
    if (!unit.symbol().isEmpty()) {
      heading.add("[" + plain(unit.symbol()) + "]");
    }
    return new Column(
        heading, cells, Display.isNumeric(table, index), Math.max(widest(heading), width));
  }

  private static String line(List<Column> columns, Function<Column, String> text) {
    return columns.stream()
        .map(column -> column.pad(text.apply(column)))
        .collect(Collectors.joining(GAP))
        .stripTrailing();
  }

  private static List<String> wrap(String text, int width) {
    List<String> lines = new ArrayList<>();
    for (String word : text.split(" ", -1)) {
      int last = lines.size() - 1;
      if (last >= 0 && lines.get(last).length() + 1 + word.length() <= width) {
        lines.set(last, lines.get(last) + " " + word);
      } else {
        lines.add(word);
      }
    }
    return lines;
  }

  private static int widest(List<String> texts) {
    return texts.stream().mapToInt(String::length).max().orElse(0);
  }

  private static String plain(String text) {
    return CONTROL.matcher(text).replaceAll(" ");
  }
}
