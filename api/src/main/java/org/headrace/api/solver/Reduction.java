package org.headrace.api.solver;

/** A problem less its fixed variables and the rows that limit nothing; and the way back. */
final class Reduction {
  private static final int GONE = -1;

  private final Problem original;
  private final Scaling scaling = new Scaling();
  private final ProblemBuilder reduced = new ProblemBuilder();
  private final int[] variableTo;
  private final int[] rowTo;

  Reduction(Problem original, boolean scaled) {
    this.original = original;
    if (scaled) {
      scaling.fit(original);
    }
    variableTo = new int[original.variables()];
    rowTo = new int[original.rows()];
    for (int variable = 0; variable < variableTo.length; variable++) {
      double lower = original.lower(variable) / scaling.variableUnit(variable);
      double upper = original.upper(variable) / scaling.variableUnit(variable);
      variableTo[variable] =
          lower == upper ? GONE : reduced.addVariable("x", "", variable, lower, upper);
      addCost(variable, original.cost(variable));
    }
    addRows();
    addProducts();
  }

  Problem problem() {
    return reduced;
  }

  private void addRows() {
    Problem.Entries terms = original.terms();
    double[] fixedPart = new double[rowTo.length];
    boolean[] movable = new boolean[rowTo.length];
    for (int entry = 0; entry < terms.size(); entry++) {
      if (variableTo[terms.column(entry)] == GONE) {
        fixedPart[terms.row(entry)] += terms.value(entry) * original.lower(terms.column(entry));
      } else {
        movable[terms.row(entry)] |= terms.value(entry) != 0;
      }
    }
    for (int row = 0; row < rowTo.length; row++) {
      double lower = (original.rowLower(row) - fixedPart[row]) / scaling.rowUnit(row);
      double upper = (original.rowUpper(row) - fixedPart[row]) / scaling.rowUnit(row);
      boolean limits = movable[row] && (Double.isFinite(lower) || Double.isFinite(upper));
      rowTo[row] = limits ? reduced.addRow("row", "", row, lower, upper) : GONE;
    }
    for (int entry = 0; entry < terms.size(); entry++) {
      int row = terms.row(entry);
      int variable = terms.column(entry);
      if (rowTo[row] != GONE && variableTo[variable] != GONE) {
        double factor = scaling.variableUnit(variable) / scaling.rowUnit(row);
        reduced.addTerm(rowTo[row], variableTo[variable], terms.value(entry) * factor);
      }
    }
  }

  private void addProducts() {
    Problem.Entries quadratic = original.quadratic();
    for (int entry = 0; entry < quadratic.size(); entry++) {
      int first = quadratic.row(entry);
      int second = quadratic.column(entry);
      double weight = (first == second ? 0.5 : 1) * quadratic.value(entry);
      if (variableTo[first] == GONE) {
        addCost(second, weight * original.lower(first));
      } else if (variableTo[second] == GONE) {
        addCost(first, weight * original.lower(second));
      } else {
        double units = scaling.variableUnit(first) * scaling.variableUnit(second);
        reduced.addProduct(
            variableTo[first], variableTo[second], weight * units / scaling.objectiveUnit());
      }
    }
  }

  private void addCost(int variable, double cost) {
    if (variableTo[variable] != GONE) {
      double factor = scaling.variableUnit(variable) / scaling.objectiveUnit();
      reduced.addCost(variableTo[variable], cost * factor);
    }
  }

  /** The original variables at a solution of the reduced problem, within their bounds. */
  double[] values(Solution solution) {
    double[] values = new double[variableTo.length];
    for (int variable = 0; variable < values.length; variable++) {
      int to = variableTo[variable];
      double value = to == GONE ? 0 : solution.value(to) * scaling.variableUnit(variable);
      values[variable] =
          Math.max(original.lower(variable), Math.min(value, original.upper(variable)));
    }
    return values;
  }

  double[] multipliers(Solution solution) {
    double[] multipliers = new double[rowTo.length];
    for (int row = 0; row < multipliers.length; row++) {
      double factor = scaling.objectiveUnit() / scaling.rowUnit(row);
      multipliers[row] =
          rowTo[row] == GONE || !solution.hasMultipliers()
              ? 0
              : solution.multiplier(rowTo[row]) * factor;
    }
    return multipliers;
  }
}
