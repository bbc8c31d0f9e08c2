package org.headrace.solver.sparse;

/** The entries of A and Q that each item takes part in: its column of the Newton system. */
final class Incidence {
  /** By item: where its entries start. The same place may come more than once. */
  final int[] start;

  /** The item at the other end of each. */
  final int[] other;

  /** The number of each in A, or else the complement of its number in Q. */
  private final int[] entry;

  private final Triplets terms;
  private final Triplets quadratic;

  Incidence(ScaledProblem problem) {
    terms = problem.terms;
    quadratic = problem.quadratic;
    start = new int[problem.items + 1];
    count(terms);
    count(quadratic);
    for (int item = 0; item < problem.items; item++) {
      start[item + 1] += start[item];
    }
    other = new int[start[problem.items]];
    entry = new int[other.length];
    place(terms, 0);
    place(quadratic, -1);
  }

  private void count(Triplets part) {
    for (int k = 0; k < part.row.length; k++) {
      start[part.row[k]]++;
      start[part.column[k]] += part.row[k] == part.column[k] ? 0 : 1;
    }
  }

  /** Fills each item's entries from their end, which leaves its start in place. */
  private void place(Triplets part, int mask) {
    for (int k = 0; k < part.row.length; k++) {
      int at = --start[part.row[k]];
      other[at] = part.column[k];
      entry[at] = k ^ mask;
      if (part.row[k] != part.column[k]) {
        at = --start[part.column[k]];
        other[at] = part.row[k];
        entry[at] = k ^ mask;
      }
    }
  }

  double value(int at) {
    return entry[at] >= 0 ? terms.value[entry[at]] : quadratic.value[~entry[at]];
  }
}
