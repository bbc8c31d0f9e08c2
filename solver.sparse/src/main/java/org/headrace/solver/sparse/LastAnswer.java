package org.headrace.solver.sparse;

/** The last optimum, in the user's units, so that it outlives a change of pattern or scale. */
final class LastAnswer {
  private double[] value = {};
  private double[] dual = {};
  private int variables;
  private int items;

  boolean exists() {
    return items > 0;
  }

  void keep(Iterate point) {
    ScaledProblem problem = point.problem;
    variables = problem.variables;
    items = problem.items;
    if (value.length < items) {
      value = new double[items];
      dual = new double[items];
    }
    for (int item = 0; item < items; item++) {
      value[item] = point.value[item] * problem.unit[item];
      dual[item] = point.dual[item] * problem.objectiveUnit / problem.unit[item];
    }
  }

  /** Sets a point's variables and multipliers; those with no source start from zero. */
  void restore(Iterate point, int[] variableFrom, int[] rowFrom) {
    ScaledProblem problem = point.problem;
    for (int item = 0; item < problem.items; item++) {
      int from =
          item < problem.variables
              ? source(variableFrom, item, 0, variables)
              : source(rowFrom, item - problem.variables, variables, items);
      point.value[item] = problem.clamp(item, from < 0 ? 0 : value[from] / problem.unit[item]);
      point.dual[item] = from < 0 ? 0 : dual[from] * problem.unit[item] / problem.objectiveUnit;
    }
  }

  private static int source(int[] from, int index, int first, int end) {
    return index < from.length && from[index] >= 0 && from[index] < end - first
        ? first + from[index]
        : -1;
  }
}
