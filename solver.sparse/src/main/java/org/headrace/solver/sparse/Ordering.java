package org.headrace.solver.sparse;

/**
 * Chooses the order of elimination. <em>Hubs</em>, such as the load rows of a long river, join
 * distant parts and mislead a greedy order. If they are few it is often better to put them last,
 * which makes them a Schur complement.
 */
final class Ordering {
  /** A hub has more neighbours than this. */
  private static final int HUB = 16;

  /** With fewer products for each node, a second order would cost more than it could save. */
  private static final int WORTH_A_TRY = 300;

  /** Loading an entry and solving with it cost as much as this many products. */
  private static final int ENTRY_COST = 15;

  private Ordering() {}

  /** A {@code thorough} search takes several times as long, and pays if the order is used often. */
  static EliminationTree of(int[][] neighbours, boolean thorough) {
    EliminationTree best = of(neighbours, Greed.ALL.get(0));
    for (int k = 1; thorough && k < Greed.ALL.size(); k++) {
      best = cheaper(best, of(neighbours, Greed.ALL.get(k)));
    }
    return best;
  }

  private static EliminationTree of(int[][] neighbours, Greed greed) {
    int nearlyDense = (int) Math.max(40, 10 * Math.sqrt(neighbours.length));
    EliminationTree usual = tree(neighbours, nearlyDense, greed);
    long hubs = 0;
    int longest = 0;
    for (int node = 0; node < neighbours.length; node++) {
      hubs += neighbours[node].length > HUB ? 1 : 0;
      longest = Math.max(longest, usual.count[node]);
    }
    if (hubs == 0 || hubs >= longest || work(usual, 0) < WORTH_A_TRY * (double) neighbours.length) {
      return usual;
    }
    return cheaper(usual, tree(neighbours, HUB, greed));
  }

  private static EliminationTree tree(int[][] neighbours, int mostNeighbours, Greed greed) {
    return new EliminationTree(neighbours, MinimumFill.order(neighbours, mostNeighbours, greed));
  }

  private static EliminationTree cheaper(EliminationTree first, EliminationTree second) {
    return work(second, ENTRY_COST) < work(first, ENTRY_COST) ? second : first;
  }

  /** The multiplications in one factorisation, and so many more for each entry. */
  private static double work(EliminationTree tree, double perEntry) {
    double work = 0;
    for (int count : tree.count) {
      work += count * ((count - 1.0) / 2 + perEntry);
    }
    return work;
  }
}
