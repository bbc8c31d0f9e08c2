package org.headrace.solver.sparse;

import java.util.Optional;
import org.headrace.api.solver.Diagnosis;
import org.headrace.api.solver.Problem;
import org.headrace.api.solver.Residuals;
import org.headrace.api.solver.Screening;
import org.headrace.api.solver.Solution;
import org.headrace.api.solver.Solver;
import org.headrace.api.solver.SolverLimits;
import org.headrace.api.solver.Status;
import org.jspecify.annotations.Nullable;

/** Keeps the analysis while a pattern repeats, and tries harder when an attempt fails. */
final class SparseSolver implements Solver {
  private static final int USUAL_ITERATIONS = 500;

  /** A warm start that needs more than this is worse than a cold one. */
  private static final int WARM_ITERATIONS = 50;

  private final double tolerance;
  private final SolverLimits limits;
  private final LastAnswer last = new LastAnswer();
  private @Nullable InteriorPoint analysed;

  SparseSolver(double tolerance, SolverLimits limits) {
    this.tolerance = tolerance;
    this.limits = limits;
  }

  @Override
  public Solution solve(Problem problem) {
    return Screening.fault(problem).orElseGet(() -> cold(problem, System.nanoTime(), 0, true));
  }

  @Override
  public Solution solveNext(Problem problem, int[] variableFrom, int[] rowFrom) {
    if (!last.exists()) {
      return solve(problem);
    }
    return Screening.fault(problem).orElseGet(() -> warm(problem, variableFrom, rowFrom));
  }

  private Solution warm(Problem problem, int[] variableFrom, int[] rowFrom) {
    long start = System.nanoTime();
    InteriorPoint method = methodFor(problem);
    if (!method.load(problem, false)) {
      return Screening.nonConvex();
    }
    method.startFrom(last, variableFrom, rowFrom);
    int allowed = Math.min(WARM_ITERATIONS, limits.iterations(USUAL_ITERATIONS));
    Status status = method.run(allowed, limits, start);
    return status == Status.OPTIMAL || status == Status.INFEASIBLE || status == Status.TIME_LIMIT
        ? answer(problem, method, status, method.iterations())
        : cold(problem, start, method.iterations(), true);
  }

  private Solution cold(Problem problem, long start, int spent, boolean diagnose) {
    InteriorPoint method = methodFor(problem);
    if (!method.load(problem, true)) {
      return Screening.nonConvex();
    }
    int allowed = limits.iterations(USUAL_ITERATIONS);
    int used = 0;
    Status status = Status.NUMERICAL_FAILURE;
    for (Care care : Care.LADDER) {
      method.startCold(care);
      status = method.run(allowed - used, limits, start);
      used += method.iterations();
      if (status != Status.NUMERICAL_FAILURE) {
        break;
      }
      if (diagnose && care.equals(Care.QUICK)) {
        SparseSolver helper = new SparseSolver(tolerance, limits);
        Optional<Solution> cause =
            Diagnosis.of(problem, related -> helper.cold(related, start, 0, false));
        if (cause.isPresent()) {
          return counted(cause.get(), spent + used);
        }
      }
    }
    return answer(problem, method, status, spent + used);
  }

  private static Solution counted(Solution cause, int iterations) {
    return Solution.builder(cause.status())
        .iterations(iterations)
        .conflict(cause.conflict())
        .message(cause.message())
        .build();
  }

  private InteriorPoint methodFor(Problem problem) {
    if (analysed == null || !analysed.fits(problem)) {
      analysed = new InteriorPoint(problem, tolerance);
    }
    return analysed;
  }

  private Solution answer(Problem problem, InteriorPoint method, Status status, int iterations) {
    Iterate point = method.point();
    if (status == Status.INFEASIBLE) {
      return Diagnosis.infeasible(problem, point.multipliers()).iterations(iterations).build();
    }
    Solution.Builder answer = Solution.builder(status).iterations(iterations);
    if (status == Status.OPTIMAL || method.isFeasible()) {
      double[] values = point.values();
      answer.point(values, Residuals.objective(problem, variable -> values[variable]));
    }
    if (status == Status.OPTIMAL) {
      last.keep(point);
      return answer.multipliers(point.multipliers()).build();
    }
    String cause =
        switch (status) {
          case TIME_LIMIT -> "reached the time limit";
          case ITERATION_LIMIT -> "reached the iteration limit";
          default -> "stopped making progress";
        };
    return answer.message(cause + " after " + iterations + " iterations").build();
  }
}
