package org.headrace.solver.ojalgo;

import org.headrace.api.solver.SolverFactory;
import org.headrace.testkit.SolverContract;

class OjAlgoSolverTest extends SolverContract {
  @Override
  protected SolverFactory factory() {
    return new OjAlgoSolverFactory();
  }
}
