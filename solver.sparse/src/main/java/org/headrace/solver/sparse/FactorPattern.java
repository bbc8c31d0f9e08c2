package org.headrace.solver.sparse;

import java.util.Arrays;

/** Where the entries of L lie, for a symmetric pattern under a fill-reducing order. */
final class FactorPattern {
  private static final int NONE = -1;

  final int size;

  /** The node at each place in the order. */
  final int[] node;

  /** The place of each node. */
  final int[] place;

  /** Column j holds the entries from {@code start[j]} to {@code start[j + 1]}, diagonal first. */
  final int[] start;

  /** The row of each entry, rising within a column. */
  final int[] row;

  FactorPattern(int[][] neighbours) {
    size = neighbours.length;
    node = MinimumDegree.order(neighbours);
    place = new int[size];
    for (int j = 0; j < size; j++) {
      place[node[j]] = j;
    }
    int[] parent = new int[size];
    int[] reached = new int[size];
    int[] seenBy = new int[size];
    Arrays.fill(parent, NONE);
    start = new int[size + 1];
    for (int i = 0; i < size; i++) {
      for (int k = reach(neighbours, i, parent, seenBy, reached) - 1; k >= 0; k--) {
        start[reached[k] + 1]++;
      }
    }
    Arrays.parallelPrefix(start, Math::addExact);
    row = new int[start[size]];
    int[] next = Arrays.copyOf(start, size);
    for (int i = 0; i < size; i++) {
      for (int k = reach(neighbours, i, parent, seenBy, reached) - 1; k >= 0; k--) {
        row[next[reached[k]]++] = i;
      }
    }
  }

  /**
   * Lists the columns with an entry in row i by climbing the elimination tree, which it extends.
   */
  private int reach(int[][] neighbours, int i, int[] parent, int[] seenBy, int[] reached) {
    int count = 0;
    seenBy[i] = i;
    reached[count++] = i;
    for (int other : neighbours[node[i]]) {
      for (int j = place[other]; j < i && seenBy[j] != i; j = parent[j]) {
        seenBy[j] = i;
        reached[count++] = j;
        if (parent[j] == NONE) {
          parent[j] = i;
        }
      }
    }
    return count;
  }

  /** The entry that joins two nodes. */
  int entry(int first, int second) {
    int column = Math.min(place[first], place[second]);
    return Arrays.binarySearch(
        row, start[column], start[column + 1], Math.max(place[first], place[second]));
  }

  /** Whether column j + 1 has just the rows that column j has below its diagonal. */
  boolean continues(int j) {
    return j + 1 < size
        && start[j + 1] - start[j] == start[j + 2] - start[j + 1] + 1
        && row[start[j] + 1] == j + 1;
  }
}
