package org.headrace.api.solver;

/** Chooses the integer to branch on, from what branching on each has cost so far. */
final class PseudoCosts {
  private static final double TINY = 1e-12;

  /** By variable, down then up; the last pair is for all variables together. */
  private final double[] sum;

  private final int[] count;

  PseudoCosts(int variables) {
    sum = new double[2 * variables + 2];
    count = new int[sum.length];
  }

  void learn(Branch branch, double objective) {
    if (Math.abs(branch.shift()) > Relaxation.WHOLE) {
      int side = branch.shift() > 0 ? 1 : 0;
      double rate = Math.max(0, objective - branch.bound()) / Math.abs(branch.shift());
      for (int index : new int[] {2 * branch.variable() + side, sum.length - 2 + side}) {
        sum[index] += rate;
        count[index]++;
      }
    }
  }

  /** The integer whose two branches should raise the bound most, or -1 if all are fixed. */
  int choose(Relaxation relaxation, Solution point) {
    int chosen = -1;
    double best = Double.NEGATIVE_INFINITY;
    for (int variable : relaxation.integers()) {
      double down = point.value(variable) - Math.floor(point.value(variable));
      double distance = Math.min(down, 1 - down);
      double score =
          distance > Relaxation.WHOLE
              ? down * rate(variable, 0) * (1 - down) * rate(variable, 1)
              : distance - 1;
      if (relaxation.lower(variable) < relaxation.upper(variable) && score > best) {
        best = score;
        chosen = variable;
      }
    }
    return chosen;
  }

  private double rate(int variable, int side) {
    int index = count[2 * variable + side] > 0 ? 2 * variable + side : sum.length - 2 + side;
    return TINY + sum[index] / Math.max(1, count[index]);
  }
}
