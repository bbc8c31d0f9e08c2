package com.example;

import org.headrace.api.solver.SolverFactory;
import org.headrace.solver.sparse.SparseSolverFactory;
import org.headrace.testkit.SolverContract;

class MySolverTest extends SolverContract {
  @Override
  protected SolverFactory factory() {
    return new MySolver(new SparseSolverFactory());
  }
}
