package org.headrace.control.planner;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.headrace.api.RunFailedException;
import org.headrace.api.model.Generation;
import org.headrace.api.model.Hpf;
import org.headrace.api.solver.ProblemBuilder;

/**
 * One plant in one step of the problem: its variables, and the point that its HPF is linearised
 * about.
 */
final class Cell implements Generation {
  private static final List<String> PLANE_NAMES =
      IntStream.rangeClosed(1, 64).mapToObj(i -> "plane" + i).toList();

  int turbine;
  int spill;
  int outflow;
  int rise;
  int head;
  int power;
  double inflow;
  double orderedSpill;
  double maxFlow;
  double expectedFlow;
  double expectedHead;
  double tailraceSlope;
  double backwater;

  private final ProblemBuilder problem;
  private final String plant;
  private final int step;

  /** The constant, the slope in flow and the slope in head of each plane in turn. */
  private double[] planes = new double[0];

  private int planeCount;

  Cell(ProblemBuilder problem, String plant, int step) {
    this.problem = problem;
    this.plant = plant;
    this.step = step;
  }

  void linearise(Hpf hpf) {
    planeCount = 0;
    hpf.linearise(this);
  }

  /** The most power that the planes allow, in MW; infinite if the HPF stated none. */
  double ceiling(double atFlow, double atHead) {
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i < 3 * planeCount; i += 3) {
      least = Math.min(least, planes[i] + planes[i + 1] * atFlow + planes[i + 2] * atHead);
    }
    return least;
  }

  @Override
  public void addPlane(double constant, double perFlow, double perHead) {
    if (!Double.isFinite(constant + perFlow + perHead)) {
      throw new RunFailedException(
          "the HPF of plant " + plant + " gave a plane that is not finite.");
    }
    String name =
        planeCount < PLANE_NAMES.size() ? PLANE_NAMES.get(planeCount) : "plane" + (planeCount + 1);
    int row = problem.addRow(name, plant, step, Double.NEGATIVE_INFINITY, constant);
    problem.addTerm(row, power, 1);
    problem.addTerm(row, turbine, -perFlow);
    problem.addTerm(row, head, -perHead);
    statePlane(constant, perFlow, perHead);
  }

  @Override
  public void statePlane(double constant, double perFlow, double perHead) {
    int at = 3 * planeCount++;
    if (at == planes.length) {
      planes = Arrays.copyOf(planes, at + 3);
    }
    planes[at] = constant;
    planes[at + 1] = perFlow;
    planes[at + 2] = perHead;
  }

  @Override
  public double expectedFlow() {
    return expectedFlow;
  }

  @Override
  public double expectedHead() {
    return expectedHead;
  }

  @Override
  public double maxFlow() {
    return maxFlow;
  }

  @Override
  public ProblemBuilder problem() {
    return problem;
  }

  @Override
  public String plant() {
    return plant;
  }

  @Override
  public int step() {
    return step;
  }

  @Override
  public int flow() {
    return turbine;
  }

  @Override
  public int head() {
    return head;
  }

  @Override
  public int power() {
    return power;
  }
}
