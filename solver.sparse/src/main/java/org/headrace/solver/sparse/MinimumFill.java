package org.headrace.solver.sparse;

import java.util.Arrays;

/**
 * A fill-reducing order by approximate minimum mean fill. An eliminated node becomes a
 * <em>clique</em> of its neighbours, so the graph never grows. Nodes with the same neighbours merge
 * and go together.
 */
final class MinimumFill {
  private static final int[] EMPTY = {};
  private static final int NONE = -1;

  /** For a live node, its neighbours outside its cliques. For a clique, its members. */
  private final int[][] nodes;

  private final int[] nodeCount;
  private final int[][] cliques;
  private final int[] cliqueCount;

  /** How many nodes a live node stands for; zero once it is eliminated, merged or set aside. */
  private final int[] weight;

  /** The weight of a clique's members; zero once a later clique has absorbed it. */
  private final int[] cliqueWeight;

  /** The weight of a clique's members outside the newest clique. */
  private final int[] outside;

  private final int[] degree;
  private final int[] nextMerged;
  private final int[] lastMerged;
  private final int[] mark;
  private final int[] cliqueMark;
  private final int[] members;
  private final long[] signatures;
  private final DegreeQueue queue;
  private final Greed greed;
  private int stamp;

  private MinimumFill(int[][] neighbours, int mostNeighbours, Greed greed) {
    this.greed = greed;
    int size = neighbours.length;
    nodes = new int[size][];
    nodeCount = new int[size];
    cliques = new int[size][];
    cliqueCount = new int[size];
    weight = new int[size];
    cliqueWeight = new int[size];
    outside = new int[size];
    degree = new int[size];
    nextMerged = new int[size];
    lastMerged = new int[size];
    mark = new int[size];
    cliqueMark = new int[size];
    members = new int[size];
    signatures = new long[size];
    queue = new DegreeQueue(size);

    for (int k = 0; k < size; k++) {
      int node = greed.lastFirst() ? k : size - 1 - k;
      nodes[node] = neighbours[node].clone();
      nodeCount[node] = nodes[node].length;
      degree[node] = nodeCount[node];
      cliques[node] = EMPTY;
      nextMerged[node] = NONE;
      lastMerged[node] = node;
      if (degree[node] <= mostNeighbours) {
        weight[node] = 1;
        queue.add(node, degree[node]);
      }
    }
  }

  /** The nodes in the order of their elimination. Those with more neighbours go last. */
  static int[] order(int[][] neighbours, int mostNeighbours, Greed greed) {
    MinimumFill graph = new MinimumFill(neighbours, mostNeighbours, greed);
    int[] order = new int[neighbours.length];
    int end = order.length;
    for (int node = 0; node < order.length; node++) {
      if (graph.weight[node] == 0) {
        order[--end] = node;
      }
    }
    int done = 0;
    while (!graph.queue.isEmpty()) {
      int pivot = graph.queue.take();
      for (int node = pivot; node != NONE; node = graph.nextMerged[node]) {
        order[done++] = node;
      }
      graph.eliminate(pivot, end - done);
    }
    return order;
  }

  private void eliminate(int pivot, int remaining) {
    int size = formClique(pivot);
    measureOverlaps(size);
    for (int i = 0; i < size; i++) {
      signatures[i] = (long) prune(members[i], pivot) << Integer.SIZE | members[i];
    }
    mergeTwins(size);
    int kept = 0;
    for (int i = 0; i < size; i++) {
      int node = members[i];
      if (weight[node] > 0) {
        members[kept++] = node;
        degree[node] = Math.min(degree[node] + cliqueWeight[pivot], remaining) - weight[node];
        queue.add(
            node, greed.score(degree[node], cliqueWeight[pivot] - weight[node], weight[node]));
      }
    }
    nodes[pivot] = Arrays.copyOf(members, kept);
    nodeCount[pivot] = kept;
    cliques[pivot] = EMPTY;
  }

  /**
   * Gathers the pivot's neighbours in {@code members}, absorbs its cliques, and gives the count.
   */
  private int formClique(int pivot) {
    stamp++;
    weight[pivot] = 0;
    int size = gather(pivot, pivot, 0);
    for (int i = 0; i < cliqueCount[pivot]; i++) {
      int clique = cliques[pivot][i];
      if (cliqueWeight[clique] > 0) {
        size = gather(clique, pivot, size);
        cliqueWeight[clique] = 0;
        nodes[clique] = EMPTY;
      }
    }
    return size;
  }

  private int gather(int from, int pivot, int gathered) {
    int size = gathered;
    for (int i = 0; i < nodeCount[from]; i++) {
      int node = nodes[from][i];
      if (weight[node] > 0 && mark[node] != stamp) {
        mark[node] = stamp;
        members[size++] = node;
        cliqueWeight[pivot] += weight[node];
        queue.remove(node);
      }
    }
    return size;
  }

  private void measureOverlaps(int size) {
    for (int i = 0; i < size; i++) {
      int node = members[i];
      for (int k = 0; k < cliqueCount[node]; k++) {
        int clique = cliques[node][k];
        if (cliqueMark[clique] != stamp) {
          cliqueMark[clique] = stamp;
          outside[clique] = cliqueWeight[clique];
        }
        outside[clique] -= weight[node];
      }
    }
  }

  /**
   * Drops from a member's lists what the new clique covers, bounds its degree outside that clique,
   * and returns a hash of what is left.
   */
  private int prune(int node, int pivot) {
    int reach = 0;
    int hash = 0;
    int kept = 0;
    int[] list = cliques[node];
    for (int i = 0; i < cliqueCount[node]; i++) {
      int clique = list[i];
      if (outside[clique] > 0) {
        list[kept++] = clique;
        reach += outside[clique];
        hash += clique;
      } else {
        cliqueWeight[clique] = 0;
      }
    }
    if (kept == list.length) {
      cliques[node] = Arrays.copyOf(list, 2 * kept + 2);
    }
    cliques[node][kept] = pivot;
    cliqueCount[node] = kept + 1;
    kept = 0;
    list = nodes[node];
    for (int i = 0; i < nodeCount[node]; i++) {
      int other = list[i];
      if (weight[other] > 0 && mark[other] != stamp) {
        list[kept++] = other;
        reach += weight[other];
        hash += other;
      }
    }
    nodeCount[node] = kept;
    degree[node] = Math.min(degree[node], reach);
    return hash;
  }

  private void mergeTwins(int size) {
    Arrays.sort(signatures, 0, size);
    for (int i = 0; i < size; i++) {
      int node = (int) signatures[i];
      long hash = signatures[i] >> Integer.SIZE;
      for (int k = i + 1; k < size && signatures[k] >> Integer.SIZE == hash; k++) {
        int twin = (int) signatures[k];
        if (weight[node] > 0
            && weight[twin] > 0
            && same(nodes, nodeCount, node, twin)
            && same(cliques, cliqueCount, node, twin)) {
          weight[node] += weight[twin];
          weight[twin] = 0;
          nextMerged[lastMerged[node]] = twin;
          lastMerged[node] = lastMerged[twin];
        }
      }
    }
  }

  private boolean same(int[][] lists, int[] counts, int first, int second) {
    if (counts[first] != counts[second]) {
      return false;
    }
    stamp++;
    for (int i = 0; i < counts[first]; i++) {
      mark[lists[first][i]] = stamp;
    }
    for (int i = 0; i < counts[second]; i++) {
      if (mark[lists[second][i]] != stamp) {
        return false;
      }
    }
    return true;
  }
}
