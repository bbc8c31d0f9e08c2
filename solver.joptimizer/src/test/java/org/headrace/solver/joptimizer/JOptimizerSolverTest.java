package org.headrace.solver.joptimizer;

import org.headrace.api.solver.SolverFactory;
import org.headrace.testkit.SolverContract;

class JOptimizerSolverTest extends SolverContract {
  @Override
  protected SolverFactory factory() {
    return new JOptimizerSolverFactory();
  }
}
