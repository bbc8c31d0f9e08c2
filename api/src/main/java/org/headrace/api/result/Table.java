package org.headrace.api.result;

import java.util.ArrayList;
import java.util.List;
import org.headrace.api.Unit;
import org.headrace.api.option.Node;

/** A table of text and numbers. Immutable. */
public final class Table implements Block {
  /**
   * A column.
   *
   * @param unit the symbol of the unit that its numbers are in, or empty. Where {@link Unit} knows
   *     it, the report can convert it.
   * @param decimals the digits shown after the point; negative for that many significant digits
   */
  public record Column(String title, String unit, int decimals) {}

  private final String title;
  private final List<Column> columns;
  private final List<List<Node>> rows;
  private final String note;

  private Table(Builder builder) {
    title = builder.title;
    note = builder.note;
    columns = List.copyOf(builder.columns);
    rows = builder.rows.stream().map(List::copyOf).toList();
    if (rows.stream().anyMatch(row -> row.size() != columns.size())) {
      throw new IllegalArgumentException(
          "each row of '" + title + "' needs " + columns.size() + " cells");
    }
  }

  public static Builder builder(String title) {
    return new Builder(title);
  }

  public String title() {
    return title;
  }

  public List<Column> columns() {
    return columns;
  }

  /** The cells: text, or numbers, of which NaN shows as a dash. */
  public List<List<Node>> rows() {
    return rows;
  }

  /** What the page says under the table; empty if nothing. */
  public String note() {
    return note;
  }

  /** Builds a {@link Table}: its columns first, then each row, cell by cell. */
  public static final class Builder {
    private final String title;
    private final List<Column> columns = new ArrayList<>();
    private final List<List<Node>> rows = new ArrayList<>();
    private String note = "";

    private Builder(String title) {
      this.title = title;
    }

    /** A column of text. */
    public Builder column(String heading) {
      return column(heading, "", 0);
    }

    /** A column of numbers, as in {@link Column}. */
    public Builder column(String heading, String unit, int decimals) {
      columns.add(new Column(heading, unit, decimals));
      return this;
    }

    /** Starts a row with this text in its first cell. */
    public Builder row(String first) {
      rows.add(new ArrayList<>());
      return cell(first);
    }

    public Builder cell(String text) {
      rows.get(rows.size() - 1).add(Node.of(text));
      return this;
    }

    public Builder cells(double... numbers) {
      rows.get(rows.size() - 1).addAll(Node.list(numbers).items());
      return this;
    }

    /** A few sentences under the table in the page, to say what its columns mean. */
    public Builder note(String text) {
      note = text;
      return this;
    }

    public Table build() {
      return new Table(this);
    }
  }
}
