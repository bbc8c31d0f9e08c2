package org.headrace.solver.sparse;

import java.util.Arrays;

/** The items that a step takes out of their range, in the order in which they leave it. */
final class Strays {
  /** The room that an item is taken to have had if it started at the end of its range. */
  private static final double MARGIN = 1e-3;

  private final Incidence incidence;
  private final ActiveSet set;

  /** By item: whether it is rigid in the factorisation, and its values before the step. */
  private final boolean[] rigid;

  private final double[] unknown;
  private final double[] response;

  /** By item: what {@link ActiveSet} calls its outcome, after the step. */
  private final double[] outcome;

  /** The items that have a range to leave: first the loose ones, and then the rigid ones. */
  private final int[] watched;

  private int looseCount;
  private int watchedCount;

  /** The entries of the Newton system that act on the rigid ones. */
  private final int[] entryItem;

  private final int[] entryOther;
  private final double[] entryValue;
  private int entries;

  /** How soon each leaves, in the high bits, and its item in the low ones. */
  private final long[] found;

  Strays(Incidence incidence, ActiveSet set, boolean[] rigid, double[] unknown, double[] response) {
    this.incidence = incidence;
    this.set = set;
    this.rigid = rigid;
    this.unknown = unknown;
    this.response = response;
    outcome = new double[rigid.length];
    watched = new int[rigid.length];
    found = new long[rigid.length];
    entryItem = new int[incidence.other.length];
    entryOther = new int[entryItem.length];
    entryValue = new double[entryItem.length];
  }

  /** Takes up a new factorisation. */
  void watch() {
    looseCount = list(false, 0);
    watchedCount = list(true, looseCount);
    int count = 0;
    for (int k = looseCount; k < watchedCount; k++) {
      int item = watched[k];
      for (int at = incidence.start[item]; at < incidence.start[item + 1]; at++) {
        entryItem[count] = item;
        entryOther[count] = incidence.other[at];
        entryValue[count++] = incidence.value(at);
      }
    }
    entries = count;
  }

  private int list(boolean wanted, int from) {
    int count = from;
    for (int item = 0; item < rigid.length; item++) {
      if (rigid[item] == wanted && set.hasRange(item)) {
        watched[count++] = item;
      }
    }
    return count;
  }

  /** Finds those that stray by more than a slight excess and are no candidates, and counts them. */
  int find(double[] change, double slight, Candidates candidates) {
    System.arraycopy(response, 0, outcome, 0, outcome.length);
    for (int k = 0; k < entries; k++) {
      outcome[entryItem[k]] += entryValue[k] * change[entryOther[k]];
    }
    for (int k = 0; k < looseCount; k++) {
      outcome[watched[k]] = unknown[watched[k]] + change[watched[k]];
    }
    double[] least = set.least;
    double[] most = set.most;
    int count = 0;
    for (int k = 0; k < watchedCount; k++) {
      int item = watched[k];
      if ((least[item] - outcome[item] > slight || outcome[item] - most[item] > slight)
          && !candidates.holds(item)) {
        double excess = Math.abs(set.excess(item, outcome[item]));
        long when = Float.floatToIntBits((float) (margin(item) / excess));
        found[count++] = when << Integer.SIZE | item;
      }
    }
    Arrays.sort(found, 0, count);
    return count;
  }

  /** The item that is the k-th to leave. */
  int get(int k) {
    return (int) found[k];
  }

  double outcome(int item) {
    return outcome[item];
  }

  /** How far within its range a stray was before the step. */
  double margin(int item) {
    double excess = set.excess(item, outcome[item]);
    double before = rigid[item] ? response[item] : unknown[item];
    return MARGIN + Math.max(0, (outcome[item] - excess - before) * Math.signum(excess));
  }
}
