package org.headrace.solver.sparse;

import java.util.Arrays;

/** The off-diagonal pattern of a symmetric matrix, as each node's neighbours. */
final class Graph {
  private Graph() {}

  /** The neighbours, without repeats, in the symmetric matrix that has these entries. */
  static int[][] neighbours(int size, Triplets... parts) {
    int[] degree = new int[size];
    for (Triplets part : parts) {
      for (int entry = 0; entry < part.row.length; entry++) {
        degree[part.row[entry]]++;
        degree[part.column[entry]]++;
      }
    }
    int[][] neighbours = new int[size][];
    Arrays.setAll(neighbours, node -> new int[degree[node]]);
    for (Triplets part : parts) {
      for (int entry = 0; entry < part.row.length; entry++) {
        int row = part.row[entry];
        int column = part.column[entry];
        neighbours[row][--degree[row]] = column;
        neighbours[column][--degree[column]] = row;
      }
    }
    int[] seenBy = new int[size];
    Arrays.fill(seenBy, -1);
    for (int node = 0; node < size; node++) {
      int[] list = neighbours[node];
      int kept = 0;
      seenBy[node] = node;
      for (int other : list) {
        if (seenBy[other] != node) {
          seenBy[other] = node;
          list[kept++] = other;
        }
      }
      neighbours[node] = kept == list.length ? list : Arrays.copyOf(list, kept);
    }
    return neighbours;
  }
}
