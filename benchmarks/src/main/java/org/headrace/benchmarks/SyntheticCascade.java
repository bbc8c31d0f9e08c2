package org.headrace.benchmarks;

import org.headrace.api.solver.Problem;
import org.headrace.api.solver.ProblemBuilder;

/** A problem shaped as the planner's, for a synthetic chain of any length and any horizon. */
final class SyntheticCascade {
  private static final double FREE = Double.POSITIVE_INFINITY;
  private static final double FLOW = 3000;

  /**
   * The Mid-Columbia's travel times in steps of 5 min, and its pools in m3/s for a metre a step.
   */
  private static final int[] TRAVEL = {6, 2, 12, 9, 18, 9, 6};

  private static final double[] STORAGE = {11e5, 1e5, 1.4e5, 1.2e5, 4e4, 1.9e5, 9e4};

  private final ProblemBuilder problem = new ProblemBuilder();
  private final int[][] outflow;
  private final int[][] rise;

  private SyntheticCascade(int plants, int steps) {
    outflow = new int[plants][steps];
    rise = new int[plants][steps];
    for (int k = 0; k < steps; k++) {
      double load = 700 * plants * (1 + 0.1 * Math.sin(2 * Math.PI * k / 288));
      int loadRow = problem.addRow("load", "", k, load, load);
      for (int plant = 0; plant < plants; plant++) {
        outflow[plant][k] = problem.addVariable("outflow", "P" + plant, k, -FREE, FREE);
        rise[plant][k] = problem.addVariable("rise", "P" + plant, k, -1, 0.2);
        addBalance(plant, k);
        addPlant(plant, k, loadRow);
      }
    }
  }

  static Problem of(int plants, int steps) {
    return new SyntheticCascade(plants, steps).problem;
  }

  private void addBalance(int plant, int k) {
    int released = plant == 0 ? -1 : k - TRAVEL[(plant - 1) % TRAVEL.length];
    double known = released < 0 ? FLOW : 0;
    double storage = STORAGE[plant % STORAGE.length];
    int row = problem.addRow("balance", "P" + plant, k, known, known);
    problem.addTerm(row, outflow[plant][k], 1);
    problem.addTerm(row, rise[plant][k], storage);
    if (k > 0) {
      problem.addTerm(row, rise[plant][k - 1], -storage);
    }
    if (released >= 0) {
      problem.addTerm(row, outflow[plant - 1][released], -1);
    }
  }

  private void addPlant(int plant, int k, int loadRow) {
    String id = "P" + plant;
    int turbine = problem.addVariable("turbine", id, k, 0, 2 * FLOW);
    int spill = problem.addVariable("spill", id, k, 0, FREE);
    int head = problem.addVariable("head", id, k, -FREE, FREE);
    int power = problem.addVariable("power", id, k, 0, 1500);
    int release = problem.addRow("release", id, k, 0, 0);
    problem.addTerm(release, outflow[plant][k], 1);
    problem.addTerm(release, turbine, -1);
    problem.addTerm(release, spill, -1);
    int tailrace = problem.addRow("tailrace", id, k, 30, 30);
    problem.addTerm(tailrace, head, 1);
    problem.addTerm(tailrace, outflow[plant][k], 4e-4);
    if (k > 0) {
      problem.addTerm(tailrace, rise[plant][k - 1], -1);
      if (plant + 1 < rise.length) {
        problem.addTerm(tailrace, rise[plant + 1][k - 1], 0.6);
      }
    }
    for (int plane = 0; plane < 4; plane++) {
      int row = problem.addRow("plane" + plane, id, k, -FREE, 10 * plane * plane - 290 * plane);
      problem.addTerm(row, power, 1);
      problem.addTerm(row, turbine, 0.012 * plane - 0.25);
      problem.addTerm(row, head, -10 * plane);
    }
    problem.addTerm(loadRow, power, 1);
    problem.addSquare(turbine, 0, 1e-6 * (1 + plant % 3));
    problem.addCost(spill, 1);
  }
}
