package org.headrace.report.text;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.headrace.api.result.Result;
import org.headrace.api.result.Table;

/** Prints a result's title, headline and opening tables as plain text. */
public final class Terminal {
  private static final int LINE_WIDTH = 100;
  private static final String GAP = "  ";

  /** A heading this short is never wrapped, however narrow the cells under it. */
  private static final int SHORT_HEADING = 10;

  /** Control characters in a user's name would move the cursor or break a row. */
  private static final Pattern CONTROL = Pattern.compile("[\\p{Cc}\\p{Zl}\\p{Zp}]");

  private record Column(List<String> heading, List<String> cells, boolean numeric, int width) {
    String pad(String text) {
      String padding = " ".repeat(width - text.length());
      return numeric ? padding + text : text + padding;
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
    List<Column> columns =
        IntStream.range(0, table.columns().size())
            .mapToObj(c -> column(table, c, display))
            .toList();
    int height = columns.stream().mapToInt(column -> column.heading.size()).max().orElse(0);
    for (int line = height; line > 0; line--) {
      int above = line;
      out.println(line(columns, column -> column.headingLine(above)));
    }
    out.println(line(columns, column -> "-".repeat(column.width)));
    for (int r = 0; r < table.rows().size(); r++) {
      int row = r;
      out.println(line(columns, column -> column.cells.get(row)));
    }
  }

  private static Column column(Table table, int index, Display display) {
    Table.Column column = table.columns().get(index);
    ShownUnit unit = display.unit(table, index);
    List<String> cells =
        table.rows().stream()
            .map(row -> plain(display.cell(row.get(index), column, unit)))
            .toList();
    List<String> heading = wrap(plain(column.title()), Math.max(SHORT_HEADING, widest(cells)));
    if (!unit.symbol().isEmpty()) {
      heading.add("[" + plain(unit.symbol()) + "]");
    }
    return new Column(
        heading, cells, Display.isNumeric(table, index), Math.max(widest(heading), widest(cells)));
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
