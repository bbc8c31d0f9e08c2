package com.example;

import java.util.List;
import org.headrace.api.option.Option;
import org.headrace.api.option.Settings;
import org.headrace.api.solver.Problem;
import org.headrace.api.solver.Solution;
import org.headrace.api.solver.Solver;
import org.headrace.api.solver.SolverFactory;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/**
 * Hands each problem to Headrace's default solver, without its warm start. Put your own method, or
 * a call to a library, in {@code solve}.
 */
@Component
public final class MySolver implements SolverFactory {
  private final SolverFactory inner;

  @Activate
  public MySolver(@Reference(target = "(service.ranking>=1)") SolverFactory inner) {
    this.inner = inner;
  }

  @Override
  public String name() {
    return "@name@";
  }

  @Override
  public String summary() {
    return "The default solver, started cold each time.";
  }

  @Override
  public List<Option<?>> options() {
    return inner.options();
  }

  @Override
  public Solver create(Settings settings) {
    Solver solver = inner.create(settings);
    return new Solver() {
      @Override
      public Solution solve(Problem problem) {
        return solver.solve(problem);
      }

      @Override
      public Solution solveFrom(Problem problem, double[] guess) {
        return solver.solveFrom(problem, guess);
      }
    };
  }
}
