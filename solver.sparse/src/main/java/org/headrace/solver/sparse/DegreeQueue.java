package org.headrace.solver.sparse;

import java.util.Arrays;

/** Nodes in buckets by a small whole-number score, for taking the lowest again and again. */
final class DegreeQueue {
  private static final int NONE = -1;

  private final int[] first;
  private final int[] next;
  private final int[] previous;
  private final int[] bucket;
  private int lowest;
  private int size;

  DegreeQueue(int nodes) {
    first = new int[nodes + 1];
    next = new int[nodes];
    previous = new int[nodes];
    bucket = new int[nodes];
    Arrays.fill(first, NONE);
  }

  boolean isEmpty() {
    return size == 0;
  }

  void add(int node, int score) {
    int place = Math.min(score, first.length - 1);
    bucket[node] = place;
    previous[node] = NONE;
    next[node] = first[place];
    if (next[node] != NONE) {
      previous[next[node]] = node;
    }
    first[place] = node;
    lowest = Math.min(lowest, place);
    size++;
  }

  void remove(int node) {
    if (previous[node] == NONE) {
      first[bucket[node]] = next[node];
    } else {
      next[previous[node]] = next[node];
    }
    if (next[node] != NONE) {
      previous[next[node]] = previous[node];
    }
    size--;
  }

  /** Removes the node with the lowest score; among equals, the last added. */
  int take() {
    while (first[lowest] == NONE) {
      lowest++;
    }
    int node = first[lowest];
    remove(node);
    return node;
  }
}
