package org.headrace.report.html;

import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.headrace.api.option.Node;
import org.headrace.api.result.Table;
import org.headrace.report.text.Display;
import org.headrace.report.text.ShownUnit;

/**
 * Writes a table, with its numbers in both systems of units. {@code tables.js} sorts and filters
 * it.
 */
final class TableHtml {
  /** A table with more rows than this is long. */
  private static final int LONG = 40;

  /** The later rows of a long table start hidden, so that they cost no time to lay out. */
  private static final int FIRST_ROWS = 15;

  /** A cell longer than this is prose, and may wrap. */
  private static final int PROSE = 40;

  /** A row's name that is longer than this wraps on a phone, to leave room for its numbers. */
  private static final int LONG_NAME = 20;

  private record Column(Table.Column given, ShownUnit si, ShownUnit us, boolean numeric) {}

  private final Html html;
  private final Display si;
  private final Display us;

  TableHtml(Html html, ZoneId zone) {
    this.html = html;
    si = new Display(false, zone);
    us = new Display(true, zone);
  }

  /** Writes the table. A row whose name has a colour starts with a swatch of it. */
  void write(Table table, Function<String, Optional<String>> colours) {
    List<Column> columns =
        IntStream.range(0, table.columns().size())
            .mapToObj(
                c ->
                    new Column(
                        table.columns().get(c),
                        si.unit(table, c),
                        us.unit(table, c),
                        Display.isNumeric(table, c)))
            .toList();
    html.open("div", "class", "table card");
    if (!table.title().isEmpty()) {
      html.element("h3", table.title());
    }
    if (table.rows().isEmpty()) {
      html.element("p", "None.", "class", "quiet").close();
      return;
    }
    html.open("div", "class", "scroll", "tabindex", "0").open("table").open("thead").open("tr");
    columns.forEach(this::heading);
    html.close().close().open("tbody");
    for (int r = 0; r < table.rows().size(); r++) {
      html.open("tr", "hidden", r < FIRST_ROWS || table.rows().size() <= LONG ? "" : "hidden");
      row(table.rows().get(r), columns, colours);
      html.close().verbatim("\n");
    }
    html.close().close().close();
    if (!table.note().isEmpty()) {
      html.element("p", table.note(), "class", "quiet note");
    }
    html.close();
  }

  private static String kind(Node cell, Column column) {
    if (column.numeric && cell.text().length() <= PROSE) {
      return "n";
    }
    return cell.text().length() > PROSE ? "prose" : cell.text().length() > LONG_NAME ? "long" : "";
  }

  private void heading(Column column) {
    html.open("th", "scope", "col", "class", column.numeric ? "n" : "")
        .element("button", column.given.title(), "type", "button")
        .open("small")
        .inUnits("span", column.si.typeset(), column.us.typeset())
        .close()
        .close();
  }

  private void row(
      List<Node> cells, List<Column> columns, Function<String, Optional<String>> colours) {
    for (int c = 0; c < cells.size(); c++) {
      Column column = columns.get(c);
      Node cell = cells.get(c);
      html.open("td", "class", kind(cell, column));
      if (c == 0) {
        colours
            .apply(cell.text())
            .ifPresent(
                colour -> html.element("i", "", "class", "swatch", "style", "color:" + colour));
      }
      html.inUnits(
              "span",
              si.cell(cell, column.given, column.si),
              us.cell(cell, column.given, column.us))
          .close();
    }
  }
}
