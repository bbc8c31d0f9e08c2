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
      hold(item, problem.isFixed(item) ? LOWER : wanted[item]);
    }
  }

  private void hold(int item, byte wanted) {
    double limit = wanted == LOWER ? problem.lower[item] : problem.upper[item];
    if (wanted == FREE || Double.isInfinite(limit)) {
      bound[item] = FREE;
      target[item] = 0;
      least[item] = problem.lower[item];
      most[item] = problem.upper[item];
    } else {
      boolean positive = (item < problem.variables) == (wanted == LOWER);
      bound[item] = wanted;
      target[item] = limit;
      least[item] = positive && !problem.isFixed(item) ? 0 : -OPEN;
      most[item] = positive || problem.isFixed(item) ? OPEN : 0;
    }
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
