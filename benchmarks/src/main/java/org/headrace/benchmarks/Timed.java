package org.headrace.benchmarks;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import org.headrace.api.solver.Problem;
import org.headrace.api.solver.Solution;
import org.headrace.api.solver.Solver;
import org.headrace.api.solver.SolverFactory;
import org.headrace.testkit.TestServices;

/** A solution, and the median time of the solves that gave it. */
record Timed(Solution solution, double millis) {
  /** Solves several times, each with a new solver, so that the analysis counts. */
  static Timed cold(SolverFactory factory, Problem problem, int times) {
    return of(() -> solver(factory).solve(problem), times);
  }

  static Timed of(Supplier<Solution> solve, int times) {
    List<Timed> runs = new ArrayList<>();
    for (int run = 0; run < times; run++) {
      long start = System.nanoTime();
      Solution solution = solve.get();
      runs.add(new Timed(solution, (System.nanoTime() - start) / 1e6));
    }
    runs.sort(Comparator.comparingDouble(Timed::millis));
    return runs.get(times / 2);
  }

  static Solver solver(SolverFactory factory) {
    return factory.create(TestServices.of().settings(factory));
  }
}
