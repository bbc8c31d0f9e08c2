package org.headrace.study.season.plan;

import org.headrace.api.model.Generation;
import org.headrace.api.solver.ProblemBuilder;

/** One plant in one month of one replicate, as its HPF sees it. */
record PlantMonth(
    ProblemBuilder problem,
    String plant,
    int step,
    int flow,
    int head,
    int power,
    double expectedFlow,
    double expectedHead,
    double maxFlow)
    implements Generation {

  @Override
  public void addPlane(double constant, double perFlow, double perHead) {
    int row = problem.addRow("hpf", plant, step, Double.NEGATIVE_INFINITY, constant);
    problem.addTerm(row, power, 1);
    problem.addTerm(row, flow, -perFlow);
    problem.addTerm(row, head, -perHead);
  }
}
