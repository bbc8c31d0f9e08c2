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

  /** The items that have a range to leave: first the loose ones, and then the rigid ones. */
  private final int[] watched;

  private int looseCount;
  private int watchedCount;

  /** By watched item: its range, and what {@link ActiveSet} calls its outcome, after the step. */
  private final double[] least;

  private final double[] most;
  private final double[] outcome;

  /** The entries of the Newton system that act on the rigid ones. */
  private final int[] entryWatched;

  private final int[] entryOther;
  private final double[] entryValue;
  private int entries;

  /** How soon each leaves, in the high bits, and its place among the watched in the low ones. */
  private final long[] found;

  Strays(Incidence incidence, ActiveSet set, boolean[] rigid, double[] unknown, double[] response) {
    this.incidence = incidence;
    this.set = set;
    this.rigid = rigid;
    this.unknown = unknown;
    this.response = response;
    watched = new int[rigid.length];
    least = new double[rigid.length];
    most = new double[rigid.length];
    outcome = new double[rigid.length];
    found = new long[rigid.length];
    entryWatched = new int[incidence.other.length];
    entryOther = new int[entryWatched.length];
    entryValue = new double[entryWatched.length];
  }

  /** Takes up a new factorisation. */
  void watch() {
    looseCount = list(false, 0);
    watchedCount = list(true, looseCount);
    int count = 0;
    for (int k = looseCount; k < watchedCount; k++) {
      for (int at = incidence.start[watched[k]]; at < incidence.start[watched[k] + 1]; at++) {
        entryWatched[count] = k;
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
        least[count] = set.least[item];
        most[count] = set.most[item];
        watched[count++] = item;
      }
    }
    return count;
  }

  /** Finds those that stray by more than a slight excess and are no candidates, and counts them. */
  int find(double[] change, double slight, Candidates candidates) {
    follow(change);
    int count = 0;
    for (int k = next(0, slight); k < watchedCount; k = next(k + 1, slight)) {
      if (!candidates.holds(watched[k])) {
        double excess = Math.abs(set.excess(watched[k], outcome[k]));
        long when = Float.floatToIntBits((float) (marginOf(k) / excess));
        found[count++] = when << Integer.SIZE | k;
      }
    }
    Arrays.sort(found, 0, count);
    return count;
  }

  private void follow(double[] change) {
    for (int k = 0; k < looseCount; k++) {
      outcome[k] = unknown[watched[k]] + change[watched[k]];
    }
    for (int k = looseCount; k < watchedCount; k++) {
      outcome[k] = response[watched[k]];
    }
    for (int k = 0; k < entries; k++) {
      outcome[entryWatched[k]] += entryValue[k] * change[entryOther[k]];
    }
  }

  private int next(int from, double slight) {
    for (int k = from; k < watchedCount; k++) {
      if (least[k] - outcome[k] > slight || outcome[k] - most[k] > slight) {
        return k;
      }
    }
    return watchedCount;
  }

  /** The item that leaves at this rank, from 0. */
  int get(int rank) {
    return watched[(int) found[rank]];
  }

  double outcome(int rank) {
    return outcome[(int) found[rank]];
  }

  /** How far within its range a stray was before the step. */
  double margin(int rank) {
    return marginOf((int) found[rank]);
  }

  private double marginOf(int k) {
    int item = watched[k];
    double excess = set.excess(item, outcome[k]);
    double before = rigid[item] ? response[item] : unknown[item];
    return MARGIN + Math.max(0, (outcome[k] - excess - before) * Math.signum(excess));
  }
}
