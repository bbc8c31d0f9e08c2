package org.headrace.solver.sparse;

import java.util.Arrays;

/** One predictor-corrector step, after Mehrotra. */
final class Step {
  private static final double TO_BOUNDARY = 0.995;

  private final ScaledProblem problem;
  private final Iterate point;
  private final NewtonSystem system;

  /** By item: the sum over its sides of price over slack. */
  private final double[] stiffness;

  /** By item: the change of its multiplier if its value stood still. */
  private final double[] pull;

  private final double[] right;
  private final double[] answer;
  private final double[] valueChange;

  /** By side: the wanted change of slack times price. */
  private final double[] wanted;

  private final double[] slackChange;
  private final double[] priceChange;
  private double primalLength;
  private double dualLength;

  Step(Iterate point, NewtonSystem system) {
    this.problem = point.problem;
    this.point = point;
    this.system = system;
    stiffness = new double[problem.items];
    pull = new double[problem.items];
    right = new double[problem.items];
    answer = new double[problem.items];
    valueChange = new double[problem.items];
    wanted = new double[point.item.length];
    slackChange = new double[wanted.length];
    priceChange = new double[wanted.length];
  }

  void take(Care care) {
    factor(care);
    int sides = point.sides;
    double[] slack = point.slack;
    double[] price = point.price;
    for (int side = 0; side < sides; side++) {
      wanted[side] = -slack[side] * price[side];
    }
    findDirection(care, 1);
    if (sides > 0) {
      double predicted = 0;
      for (int side = 0; side < sides; side++) {
        predicted +=
            (slack[side] + primalLength * slackChange[side])
                * (price[side] + dualLength * priceChange[side]);
      }
      double ratio = Math.min(1, predicted / point.complementarity);
      double centre = ratio * ratio * ratio * point.complementarity / sides;
      for (int side = 0; side < sides; side++) {
        wanted[side] += centre - slackChange[side] * priceChange[side];
      }
      findDirection(care, TO_BOUNDARY);
    }
    move();
  }

  private void factor(Care care) {
    Arrays.fill(stiffness, 1 / NewtonSystem.RIGID);
    for (int side = 0; side < point.sides; side++) {
      stiffness[point.item[side]] += point.price[side] / point.slack[side];
    }
    for (int k = 0; k < point.fixedCount; k++) {
      stiffness[point.fixed[k]] = NewtonSystem.RIGID;
    }
    System.arraycopy(stiffness, 0, system.diagonal, 0, problem.variables);
    for (int item = problem.variables; item < problem.items; item++) {
      system.diagonal[item] = -1 / stiffness[item];
    }
    double regularisation = care.regularisation();
    while (system.factor(regularisation) > 0 && regularisation < 1e-5) {
      regularisation *= 10;
    }
  }

  private void findDirection(Care care, double share) {
    int[] item = point.item;
    double[] sign = point.sign;
    double[] slack = point.slack;
    double[] price = point.price;
    double[] mismatch = point.mismatch;
    Arrays.fill(pull, 0);
    for (int side = 0; side < point.sides; side++) {
      pull[item[side]] += sign[side] * (wanted[side] - price[side] * mismatch[side]) / slack[side];
    }
    for (int k = 0; k < problem.variables; k++) {
      right[k] = pull[k] - point.imbalance[k];
    }
    for (int k = problem.variables; k < problem.items; k++) {
      right[k] = -pull[k] * system.diagonal[k];
    }
    for (int k = 0; k < point.fixedCount; k++) {
      int fixed = point.fixed[k];
      right[fixed] = problem.lower[fixed] - point.value[fixed];
    }
    system.solve(right, answer, care.refinements());
    System.arraycopy(answer, 0, valueChange, 0, problem.variables);
    for (int k = problem.variables; k < problem.items; k++) {
      valueChange[k] = -(pull[k] + answer[k]) * system.diagonal[k];
    }
    double primal = 1 / share;
    double dual = 1 / share;
    for (int side = 0; side < point.sides; side++) {
      double ds = sign[side] * valueChange[item[side]] + mismatch[side];
      double dz = (wanted[side] - price[side] * ds) / slack[side];
      slackChange[side] = ds;
      priceChange[side] = dz;
      if (slack[side] + primal * ds < 0) {
        primal = -slack[side] / ds;
      }
      if (price[side] + dual * dz < 0) {
        dual = -price[side] / dz;
      }
    }
    primalLength = share * (care.sameStep() ? Math.min(primal, dual) : primal);
    dualLength = care.sameStep() ? primalLength : share * dual;
  }

  private void move() {
    for (int variable = 0; variable < problem.variables; variable++) {
      point.value[variable] += primalLength * answer[variable];
    }
    for (int k = 0; k < point.fixedCount; k++) {
      int fixed = point.fixed[k];
      if (fixed < problem.variables) {
        point.value[fixed] = problem.lower[fixed];
      } else {
        point.dual[fixed] -= dualLength * answer[fixed];
      }
    }
    for (int side = 0; side < point.sides; side++) {
      point.slack[side] += primalLength * slackChange[side];
      point.price[side] += dualLength * priceChange[side];
    }
  }
}
