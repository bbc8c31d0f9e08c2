package org.headrace.solver.sparse;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Where the entries of L lie, for a symmetric pattern under a fill-reducing order. */
final class FactorPattern {
  final int size;

  /** The node at each place in the order. */
  final int[] node;

  final int[] levelStart;
  final int[] panelStart;

  /**
   * The rows of each column, rising. A short column starts at its diagonal; the columns of a panel
   * share one list, which starts at the diagonal of the first.
   */
  final int[][] rows;

  /**
   * Where the entries below each column's diagonal start, in a list of all entries that begins with
   * the whole diagonal.
   */
  final int[] start;

  /** The place of each node. */
  final int[] place;

  FactorPattern(EliminationTree ordered) {
    Grouping grouping = new Grouping(ordered);
    EliminationTree tree = new EliminationTree(ordered, grouping.order);
    size = tree.node.length;
    node = tree.node;
    place = tree.place;
    levelStart = grouping.levelStart;
    panelStart = grouping.panelStart;
    rows = tree.columns();
    for (int panel = 0; panel + 1 < panelStart.length; panel++) {
      int first = panelStart[panel];
      int last = panelStart[panel + 1] - 1;
      int[] shared =
          IntStream.concat(IntStream.range(first, last), Arrays.stream(rows[last])).toArray();
      Arrays.fill(rows, first, last + 1, shared);
    }
    start = new int[size + 1];
    start[0] = size;
    for (int j = 0; j < size; j++) {
      start[j + 1] = Math.addExact(start[j], rows[j].length - 1 - (j - rows[j][0]));
    }
  }

  int entries() {
    return start[size];
  }

  /** The entry that joins two nodes. */
  int entry(int first, int second) {
    return at(Math.max(place[first], place[second]), Math.min(place[first], place[second]));
  }

  /** The entry in a row and a column, which are places. */
  int at(int row, int column) {
    return row == column
        ? column
        : start[column + 1] - rows[column].length + Arrays.binarySearch(rows[column], row);
  }
}
