package org.headrace.solver.sparse;

/**
 * Which bound, if any, each item is held at.
 *
 * <p>Each item has an <em>unknown</em> in the Newton system, and a <em>response</em>, which is its
 * entry of that matrix times the unknowns, plus its cost. The set prescribes one of the two:
 *
 * <pre>
 *              unknown        response     the unknown is prescribed ("rigid") when
 *   variable   value          multiplier   it is at a bound
 *   row        -multiplier    value        it is at no bound
 * </pre>
 */
final class ActiveSet {
  static final byte FREE = 0;

  /** The sign that the multiplier must have. Fixed items are always at this bound. */
  static final byte LOWER = 1;

  static final byte UPPER = -1;

  private static final double OPEN = Double.POSITIVE_INFINITY;

  final byte[] bound;

  /** By item: the prescribed unknown or response. */
  final double[] target;

  /** By item: the range of the quantity that is not prescribed, its <em>outcome</em>. */
  final double[] least;

  final double[] most;

  private final ScaledProblem problem;

  ActiveSet(ScaledProblem problem) {
    this.problem = problem;
    bound = new byte[problem.items];
    target = new double[problem.items];
    least = new double[problem.items];
    most = new double[problem.items];
  }

  /** Holds each item at the wanted bound if it has one there, and always if it is fixed. */
  void holdAll(byte[] wanted) {
    for (int item = 0; item < bound.length; item++) {
      hold(item, wanted[item]);
    }
  }

  private void hold(int item, byte wanted) {
    double lower = problem.lower[item];
    double upper = problem.upper[item];
    boolean variable = item < problem.variables;
    if (problem.isFixed(item)) {
      put(item, LOWER, lower, -OPEN, OPEN);
    } else if (wanted == LOWER && lower > -OPEN) {
      put(item, LOWER, lower, variable ? 0 : -OPEN, variable ? OPEN : 0);
    } else if (wanted == UPPER && upper < OPEN) {
      put(item, UPPER, upper, variable ? -OPEN : 0, variable ? 0 : OPEN);
    } else {
      put(item, FREE, 0, lower, upper);
    }
  }

  private void put(int item, byte at, double prescribed, double min, double max) {
    bound[item] = at;
    target[item] = prescribed;
    least[item] = min;
    most[item] = max;
  }

  boolean isRigid(int item) {
    return (item < problem.variables) == (bound[item] != FREE);
  }

  /** Whether any outcome would be out of the item's range. */
  boolean hasRange(int item) {
    return least[item] > -OPEN || most[item] < OPEN;
  }

  /** By how much an outcome is out of its range: positive above it, and negative below. */
  double excess(int item, double outcome) {
    return outcome < least[item]
        ? outcome - least[item]
        : outcome > most[item] ? outcome - most[item] : 0;
  }

  /** Frees an item, or holds it at the bound that it has this excess over. */
  void toggle(int item, double excess) {
    hold(item, bound[item] != FREE ? FREE : excess < 0 ? LOWER : UPPER);
  }
}
