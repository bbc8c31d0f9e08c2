package org.headrace.solver.sparse;

/** A Newton direction, with how far it can be followed before a slack or a price reaches zero. */
final class Direction {
  /** Steps longer than this need not be told apart. */
  private static final double FAR = 2;

  /** By item: the change of a variable, or minus the change of a row's multiplier. */
  final double[] answer;

  /** By side. */
  final double[] slackChange;

  final double[] priceChange;
  double primalReach;
  double dualReach;

  Direction(Iterate point) {
    answer = new double[point.problem.items];
    slackChange = new double[point.item.length];
    priceChange = new double[point.item.length];
  }

  /** Completes the direction from each item's change, and each side's change of price at rest. */
  void complete(Iterate point, double[] valueChange, double[] drift, double[] ratio) {
    int[] item = point.item;
    double[] sign = point.sign;
    double[] slack = point.slack;
    double[] price = point.price;
    double[] mismatch = point.mismatch;
    double primal = FAR;
    double dual = FAR;
    for (int side = 0; side < point.sides; side++) {
      double moved = sign[side] * valueChange[item[side]];
      double ds = moved + mismatch[side];
      double dz = drift[side] - ratio[side] * moved;
      slackChange[side] = ds;
      priceChange[side] = dz;
      if (slack[side] + primal * ds < 0) {
        primal = -slack[side] / ds;
      }
      if (price[side] + dual * dz < 0) {
        dual = -price[side] / dz;
      }
    }
    primalReach = primal;
    dualReach = dual;
  }

  double primalLength() {
    return Math.min(1, primalReach);
  }

  double dualLength() {
    return Math.min(1, dualReach);
  }

  double length() {
    return Math.min(primalLength(), dualLength());
  }
}
