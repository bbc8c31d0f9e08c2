package org.headrace.runner.qps;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.headrace.api.solver.Problem;
import org.headrace.api.solver.ProblemBuilder;

/** What the lines of each section of a QPS file mean. */
final class QpsSections {
  private static final double INFINITY = Double.POSITIVE_INFINITY;
  private static final int OBJECTIVE = -1;
  private static final List<String> VALUED_BOUNDS = List.of("UP", "LO", "FX", "LI", "UI");
  private static final List<String> BOUNDS =
      List.of("UP", "LO", "FX", "LI", "UI", "FR", "MI", "PL", "BV");

  private final ProblemBuilder problem = new ProblemBuilder();
  private final Map<String, Integer> rows = new HashMap<>();
  private final Map<String, Integer> columns = new HashMap<>();
  private final List<String> kinds = new ArrayList<>();
  private final Map<Integer, Double> rightSides = new HashMap<>();
  private final Map<Integer, Double> ranges = new HashMap<>();
  private final Map<String, String> setNames = new HashMap<>();
  private final Set<Integer> givenLower = new HashSet<>();
  private final Set<List<Integer>> products = new HashSet<>();
  private boolean hasObjective;
  private boolean inIntegers;
  private double sense = 1;

  /** The factor that turns the problem's objective into the file's: -1 if the file maximises. */
  double sense() {
    return sense;
  }

  Problem problem() {
    for (int row = 0; row < kinds.size(); row++) {
      String kind = kinds.get(row);
      double right = rightSides.getOrDefault(row, 0.0);
      double range = ranges.getOrDefault(row, kind.equals("E") ? 0 : INFINITY);
      boolean upward = kind.equals("G") || (kind.equals("E") && range > 0);
      double width = upward ? Math.abs(range) : -Math.abs(range);
      double other = Double.isInfinite(width) ? width : right + width;
      if (!kind.equals("N")) {
        problem.setRowBounds(row, upward ? right : other, upward ? other : right);
      }
    }
    return problem;
  }

  void read(String section, QpsLine line) {
    switch (section) {
      case "OBJSENSE" -> readSense(line);
      case "ROWS" -> readRow(line);
      case "COLUMNS" -> readColumn(line);
      case "RHS", "RANGES" -> readSides(section, line);
      case "BOUNDS" -> readBound(line);
      case "QUADOBJ", "QMATRIX" -> readProduct(line, section.equals("QMATRIX"));
      default -> throw line.source().error("data outside a section. Expected ROWS first.");
    }
  }

  private void readSense(QpsLine line) {
    List<String> known = List.of("MIN", "MAX", "MINIMIZE", "MAXIMIZE");
    String word = line.text(0).toUpperCase(Locale.ROOT);
    if (!known.contains(word)) {
      throw line.source().unknown("sense", line.text(0), known);
    }
    if (!columns.isEmpty()) {
      throw line.source().error("OBJSENSE comes too late. Expected it before COLUMNS.");
    }
    sense = word.startsWith("MAX") ? -1 : 1;
  }

  private void readRow(QpsLine line) {
    line.expect("a kind and a name, as in 'L limit'", 2);
    List<String> known = List.of("N", "E", "L", "G");
    String kind = line.text(0).toUpperCase(Locale.ROOT);
    if (!known.contains(kind)) {
      throw line.source().unknown("kind of row", line.text(0), known);
    }
    int row = OBJECTIVE;
    if (hasObjective || !kind.equals("N")) {
      row = problem.addRow(line.text(1), "", -1, -INFINITY, INFINITY);
      kinds.add(kind);
    }
    hasObjective |= row == OBJECTIVE;
    if (rows.put(line.text(1), row) != null) {
      throw line.source().error("row '" + line.text(1) + "' is named twice. Expected a new name.");
    }
  }

  private void readColumn(QpsLine line) {
    line.expect("a column, then one or two pairs of a row and a number", 3, 5);
    if (line.text(1).equals("'MARKER'")) {
      inIntegers = line.text(2).equals("'INTORG'");
      return;
    }
    int column =
        columns.computeIfAbsent(
            line.text(0), name -> problem.addVariable(name, "", -1, 0, INFINITY));
    if (inIntegers) {
      problem.setInteger(column);
    }
    for (int field = 1; field < line.size(); field += 2) {
      int row = line.find(field, "row", rows);
      if (row == OBJECTIVE) {
        problem.addCost(column, sense * line.coefficient(field + 1));
      } else {
        problem.addTerm(row, column, line.coefficient(field + 1));
      }
    }
  }

  private void readSides(String section, QpsLine line) {
    line.expect("a set's name, then one or two pairs of a row and a number", 2, 3, 4, 5);
    int first = line.size() % 2;
    requireOneSet(section, line, first - 1);
    for (int field = first; field < line.size(); field += 2) {
      int row = line.find(field, "row", rows);
      if (section.equals("RANGES")) {
        ranges.put(row, line.bound(field + 1));
      } else if (row == OBJECTIVE) {
        problem.addConstant(-sense * line.coefficient(field + 1));
      } else {
        rightSides.put(row, line.bound(field + 1));
      }
    }
  }

  private void readBound(QpsLine line) {
    String kind = line.text(0).toUpperCase(Locale.ROOT);
    if (!BOUNDS.contains(kind)) {
      throw line.source().unknown("kind of bound", line.text(0), BOUNDS);
    }
    boolean valued = VALUED_BOUNDS.contains(kind);
    line.expect("a kind, a set's name, a column and a number", valued ? 3 : 2, 3, 4);
    int field = Math.min(2, line.size() - (valued ? 2 : 1));
    requireOneSet("BOUNDS", line, field == 2 ? 1 : -1);
    int column = line.find(field, "column", columns);
    double value = valued ? line.bound(field + 1) : 0;
    double lower = problem.lower(column);
    double upper = problem.upper(column);
    switch (kind) {
      case "UP", "UI" -> {
        // By convention, a negative upper bound lifts the default lower bound of zero.
        boolean lifted = value < 0 && !givenLower.contains(column);
        problem.setBounds(column, lifted ? -INFINITY : lower, value);
      }
      case "LO", "LI" -> {
        problem.setBounds(column, value, upper);
        givenLower.add(column);
      }
      case "FX" -> problem.setBounds(column, value, value);
      case "FR" -> problem.setBounds(column, -INFINITY, INFINITY);
      case "MI" -> problem.setBounds(column, -INFINITY, upper);
      case "PL" -> problem.setBounds(column, lower, INFINITY);
      default -> problem.setBounds(column, 0, 1);
    }
    if (List.of("LI", "UI", "BV").contains(kind)) {
      problem.setInteger(column);
    }
  }

  /** QUADOBJ gives one triangle of Q, and QMATRIX gives both. */
  private void readProduct(QpsLine line, boolean bothTriangles) {
    line.expect("a column, then one or two pairs of a column and a number", 3, 5);
    int first = line.find(0, "column", columns);
    for (int field = 1; field < line.size(); field += 2) {
      int second = line.find(field, "column", columns);
      if (!bothTriangles && first != second) {
        products.add(List.of(first, second));
        if (products.contains(List.of(second, first))) {
          throw line.source().error("QUADOBJ takes one triangle of Q. For both, write QMATRIX.");
        }
      }
      double share = bothTriangles || first == second ? 0.5 : 1;
      problem.addProduct(first, second, sense * share * line.coefficient(field + 1));
    }
  }

  private void requireOneSet(String section, QpsLine line, int field) {
    if (field >= 0) {
      String name = setNames.computeIfAbsent(section, key -> line.text(field));
      if (!name.equals(line.text(field))) {
        throw line.source()
            .error("a second set, '" + line.text(field) + "'. Expected only '" + name + "'.");
      }
    }
  }
}
