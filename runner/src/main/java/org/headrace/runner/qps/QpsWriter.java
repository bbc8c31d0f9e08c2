package org.headrace.runner.qps;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import org.headrace.api.solver.Label;
import org.headrace.api.solver.Problem;

/** Writes a problem as free QPS, under the names of its labels, with every digit of each number. */
public final class QpsWriter {
  private static final String OBJECTIVE = "objective";
  private static final Pattern UNSAFE = Pattern.compile("[\\s\\p{Z}\\p{Cntrl}']|^[*$]|^$");

  private final Problem problem;
  private final Writer out;
  private final List<String> rows;
  private final List<String> columns;

  private QpsWriter(Problem problem, Writer out) {
    this.problem = problem;
    this.out = out;
    rows = names(problem.rows(), problem::rowLabel);
    columns = names(problem.variables(), problem::variableLabel);
  }

  /** Writes the whole file, and leaves {@code out} open. */
  public static void write(Problem problem, Writer out) throws IOException {
    QpsWriter writer = new QpsWriter(problem, out);
    out.write("NAME headrace\n");
    writer.writeRows();
    writer.writeColumns();
    writer.writeSides();
    writer.writeBounds();
    writer.writeProducts();
    out.write("ENDATA\n");
  }

  /** Names without blanks; a repeated one is numbered. */
  private static List<String> names(int count, IntFunction<Label> labels) {
    Set<String> taken = new HashSet<>(Set.of(OBJECTIVE));
    List<String> names = new ArrayList<>();
    for (int index = 0; index < count; index++) {
      String name = UNSAFE.matcher(labels.apply(index).toString()).replaceAll("_");
      while (!taken.add(name)) {
        name += "#" + index;
      }
      names.add(name);
    }
    return names;
  }

  private String kind(int row) {
    double lower = problem.rowLower(row);
    double upper = problem.rowUpper(row);
    if (lower == upper) {
      return "E";
    }
    if (Double.isInfinite(lower) && Double.isInfinite(upper)) {
      return "N";
    }
    // The bound nearer zero is written exactly, and the other as a range from it.
    return Math.abs(lower) <= Math.abs(upper) ? "G" : "L";
  }

  private void writeRows() throws IOException {
    out.write("ROWS\n N " + OBJECTIVE + "\n");
    for (int row = 0; row < rows.size(); row++) {
      if (problem.rowLower(row) > problem.rowUpper(row)) {
        throw new IOException("QPS cannot hold the crossed bounds of row " + rows.get(row));
      }
      out.write(" " + kind(row) + " " + rows.get(row) + "\n");
    }
  }

  private void writeColumns() throws IOException {
    out.write("COLUMNS\n");
    List<Map<Integer, Double>> terms = byColumn(problem.terms());
    for (int column = 0; column < columns.size(); column++) {
      String name = columns.get(column);
      if (problem.isInteger(column)) {
        out.write(" marker 'MARKER' 'INTORG'\n");
      }
      if (problem.cost(column) != 0 || terms.get(column).isEmpty()) {
        line(name, OBJECTIVE, problem.cost(column));
      }
      for (Map.Entry<Integer, Double> term : terms.get(column).entrySet()) {
        line(name, rows.get(term.getKey()), term.getValue());
      }
      if (problem.isInteger(column)) {
        out.write(" marker 'MARKER' 'INTEND'\n");
      }
    }
  }

  private void writeSides() throws IOException {
    out.write("RHS\n");
    if (problem.constant() != 0) {
      line("rhs", OBJECTIVE, -problem.constant());
    }
    for (int row = 0; row < rows.size(); row++) {
      double right = kind(row).equals("L") ? problem.rowUpper(row) : problem.rowLower(row);
      if (right != 0 && !kind(row).equals("N")) {
        line("rhs", rows.get(row), right);
      }
    }
    out.write("RANGES\n");
    for (int row = 0; row < rows.size(); row++) {
      double range = problem.rowUpper(row) - problem.rowLower(row);
      if (range > 0 && Double.isFinite(range)) {
        line("range", rows.get(row), range);
      }
    }
  }

  private void writeBounds() throws IOException {
    out.write("BOUNDS\n");
    for (int column = 0; column < columns.size(); column++) {
      String name = columns.get(column);
      double lower = problem.lower(column);
      double upper = problem.upper(column);
      boolean open = upper == Double.POSITIVE_INFINITY;
      if (lower == upper) {
        line("FX bound", name, lower);
        continue;
      }
      if (lower == Double.NEGATIVE_INFINITY) {
        out.write((open ? " FR" : " MI") + " bound " + name + "\n");
      } else if (lower != 0 || upper < 0) {
        line("LO bound", name, lower);
      }
      if (!open) {
        line("UP bound", name, upper);
      } else if (problem.isInteger(column)) {
        // Some readers take an integer with no upper bound as binary.
        out.write(" PL bound " + name + "\n");
      }
    }
  }

  private void writeProducts() throws IOException {
    if (problem.quadratic().size() > 0) {
      out.write("QUADOBJ\n");
    }
    List<Map<Integer, Double>> products = byColumn(problem.quadratic());
    for (int column = 0; column < columns.size(); column++) {
      for (Map.Entry<Integer, Double> product : products.get(column).entrySet()) {
        line(columns.get(column), columns.get(product.getKey()), product.getValue());
      }
    }
  }

  /** For each column, its values by row, with entries in the same place added up. */
  private List<Map<Integer, Double>> byColumn(Problem.Entries entries) {
    List<Map<Integer, Double>> sums = new ArrayList<>();
    columns.forEach(name -> sums.add(new TreeMap<>()));
    for (int entry = 0; entry < entries.size(); entry++) {
      sums.get(entries.column(entry)).merge(entries.row(entry), entries.value(entry), Double::sum);
    }
    return sums;
  }

  private void line(String first, String second, double value) throws IOException {
    out.write(" " + first + " " + second + " " + value + "\n");
  }
}
