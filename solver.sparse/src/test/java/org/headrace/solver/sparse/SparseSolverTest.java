package org.headrace.solver.sparse;

import org.headrace.api.solver.SolverFactory;
import org.headrace.testkit.SolverContract;

class SparseSolverTest extends SolverContract {
  @Override
  protected SolverFactory factory() {
    return new SparseSolverFactory();
  }
}
