package org.headrace.solver.joptimizer;

import java.util.List;
import org.headrace.api.option.Option;
import org.headrace.api.option.Settings;
import org.headrace.api.solver.BranchAndBound;
import org.headrace.api.solver.CheckedSolver;
import org.headrace.api.solver.Solver;
import org.headrace.api.solver.SolverFactory;
import org.headrace.api.solver.SolverLimits;
import org.osgi.service.component.annotations.Component;

/** The {@code joptimizer} solver. */
@Component
public final class JOptimizerSolverFactory implements SolverFactory {
  private static final double TOLERANCE = 1e-6;

  /** Prices for breaching the inequalities, tried in turn; a higher one costs accuracy. */
  private static final List<Double> PENALTIES = List.of(1e3, 1e6, 1e9);

  @Override
  public String name() {
    return "joptimizer";
  }

  @Override
  public String summary() {
    return "JOptimizer's dense primal-dual method, for up to a few hundred variables.";
  }

  @Override
  public List<Option<?>> options() {
    return SolverLimits.options();
  }

  @Override
  public Solver create(Settings settings) {
    SolverLimits limits = SolverLimits.read(settings);
    CheckedSolver solver = CheckedSolver.within(TOLERANCE);
    for (double penalty : PENALTIES) {
      solver = solver.scaled(new JOptimizerSolver(penalty, limits));
    }
    return new BranchAndBound(solver, limits);
  }
}
