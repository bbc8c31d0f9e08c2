package org.headrace.testkit;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import org.headrace.api.model.Generation;
import org.headrace.api.model.Hpf;
import org.headrace.api.solver.ProblemBuilder;

/** One step of a plan with one plant, to see what an HPF adds to it. */
public final class TestGeneration implements Generation {
  private final ProblemBuilder problem = new ProblemBuilder();
  private final List<DoubleBinaryOperator> planes = new ArrayList<>();
  private final double expectedFlow;
  private final double expectedHead;
  private final double maxFlow;
  private final int flow;
  private final int head;
  private final int power;

  private TestGeneration(double expectedFlow, double expectedHead, double maxFlow) {
    this.expectedFlow = expectedFlow;
    this.expectedHead = expectedHead;
    this.maxFlow = maxFlow;
    flow = problem.addVariable("turbine", plant(), 0, 0, maxFlow);
    head = problem.addVariable("head", plant(), 0, 0, Double.POSITIVE_INFINITY);
    power = problem.addVariable("power", plant(), 0, 0, Double.POSITIVE_INFINITY);
  }

  /** The step, once the HPF is linearised about this flow and head. */
  public static TestGeneration of(Hpf hpf, double flow, double head, double maxFlow) {
    TestGeneration step = new TestGeneration(flow, head, maxFlow);
    hpf.linearise(step);
    return step;
  }

  /** Whether planes are all that the HPF added. */
  public boolean hasOnlyPlanes() {
    return problem.rows() == planes.size();
  }

  /** The most power, in MW, that the planes allow. */
  public double allowed(double atFlow, double atHead) {
    return planes.stream()
        .mapToDouble(plane -> plane.applyAsDouble(atFlow, atHead))
        .min()
        .orElse(Double.POSITIVE_INFINITY);
  }

  @Override
  public void addPlane(double constant, double perFlow, double perHead) {
    planes.add((atFlow, atHead) -> constant + perFlow * atFlow + perHead * atHead);
    int row = problem.addRow("hpf", plant(), 0, Double.NEGATIVE_INFINITY, constant);
    problem.addTerm(row, power, 1);
    problem.addTerm(row, flow, -perFlow);
    problem.addTerm(row, head, -perHead);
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
    return TestFitting.PLANT;
  }

  @Override
  public int step() {
    return 0;
  }

  @Override
  public int flow() {
    return flow;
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
