package org.headrace.benchmarks;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import org.headrace.api.solver.Problem;
import org.headrace.api.solver.Solution;
import org.headrace.api.solver.Solver;
import org.headrace.solver.sparse.SparseSolverFactory;

/** How the cost of an iteration, and the solver's memory, grow with the horizon and the plants. */
final class Growth {
  private record Cost(int variables, int iterations, double millis, double megabytes) {}

  private Growth() {}

  static void print() throws IOException {
    Timed.cold(new SparseSolverFactory(), SyntheticCascade.of(7, 48), 60);
    Cost base = measure(7, 48);
    Markdown.heading(
        "Plants",
        "Steps",
        "Variables",
        "Iterations",
        "Each [ms]",
        "Growth",
        "Memory [MB]",
        "Growth");
    printRow(7, 48, base, base);
    printRow(7, 480, measure(7, 480), base);
    printRow(70, 48, measure(70, 48), base);
    printRow(140, 48, measure(140, 48), base);
  }

  private static void printRow(int plants, int steps, Cost cost, Cost base) {
    Markdown.row(
        plants,
        steps,
        cost.variables,
        cost.iterations,
        cost.millis,
        cost.millis / base.millis,
        cost.megabytes,
        cost.megabytes / base.megabytes);
  }

  /** The solver is kept, as in a closed loop, so its analysis counts as memory and not as time. */
  private static Cost measure(int plants, int steps) throws IOException {
    Problem problem = SyntheticCascade.of(plants, steps);
    long before = liveBytes();
    Solver solver = Timed.solver(new SparseSolverFactory());
    Solution first = solver.solve(problem);
    if (!first.isOptimal()) {
      throw new IOException("the synthetic cascade ended as " + first.status().key());
    }
    double megabytes = (liveBytes() - before) / 1e6;
    Timed timed = Timed.of(() -> solver.solve(problem), 7);
    int iterations = timed.solution().iterations();
    return new Cost(problem.variables(), iterations, timed.millis() / iterations, megabytes);
  }

  /** A serial collection leaves some garbage in place, but for every fourth. */
  private static long liveBytes() {
    long least = Long.MAX_VALUE;
    for (int round = 0; round < 4; round++) {
      System.gc();
      least = Math.min(least, ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed());
    }
    return least;
  }
}
