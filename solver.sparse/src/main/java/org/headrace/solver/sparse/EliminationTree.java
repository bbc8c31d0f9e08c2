package org.headrace.solver.sparse;

import java.util.Arrays;

/** What eliminating the nodes of a symmetric pattern in a given order does to it. */
final class EliminationTree {
  static final int NONE = -1;

  /** The node at each place in the order. */
  final int[] node;

  /** The place of each node. */
  final int[] place;

  /** By place: the first row below the diagonal of that column of L. */
  final int[] parent;

  /** By place: the entries in that column of L, with the diagonal. */
  final int[] count;

  private final int[][] neighbours;
  private final int[] seenBy;
  private final int[] reached;

  EliminationTree(int[][] neighbours, int[] order) {
    this.neighbours = neighbours;
    node = order;
    place = new int[order.length];
    parent = new int[order.length];
    count = new int[order.length];
    seenBy = new int[order.length];
    reached = new int[order.length];
    Arrays.fill(parent, NONE);
    for (int j = 0; j < order.length; j++) {
      place[order[j]] = j;
    }
    for (int i = 0; i < order.length; i++) {
      for (int k = reach(i) - 1; k >= 0; k--) {
        count[reached[k]]++;
      }
    }
  }

  /** The rows of each column of L, rising from the diagonal. */
  int[][] columns() {
    int[][] rows = new int[node.length][];
    int[] filled = new int[node.length];
    for (int i = 0; i < node.length; i++) {
      rows[i] = new int[count[i]];
      for (int k = reach(i) - 1; k >= 0; k--) {
        rows[reached[k]][filled[reached[k]]++] = i;
      }
    }
    return rows;
  }

  /** Lists the columns with an entry in row i by climbing the tree, which it extends. */
  private int reach(int i) {
    int found = 0;
    seenBy[i] = i;
    reached[found++] = i;
    for (int other : neighbours[node[i]]) {
      for (int j = place[other]; j < i && seenBy[j] != i; j = parent[j]) {
        seenBy[j] = i;
        reached[found++] = j;
        if (parent[j] == NONE) {
          parent[j] = i;
        }
      }
    }
    return found;
  }
}
