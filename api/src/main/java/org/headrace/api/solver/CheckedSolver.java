package org.headrace.api.solver;

import java.util.Set;

/**
 * Makes a bare QP library keep the contract of a {@link Solver}. The library sees only convex,
 * finite, scaled problems without fixed variables or empty rows. Its answer counts as optimal only
 * if the residuals say so, and when it fails, a {@link Diagnosis} finds out why.
 */
public final class CheckedSolver implements Solver {
  /** For {@link Residuals#infeasibility}. */
  private static final double FEASIBLE = 1e-7;

  /** For {@link Residuals#suboptimality}, as a share of the objective. */
  private static final double OPTIMAL = 1e-6;

  private static final Set<Status> FINAL = Set.of(Status.TIME_LIMIT, Status.UNSUPPORTED);

  private final Solver library;

  /**
   * {@code library} gives its last point with the rows' multipliers, whatever its status. It need
   * not tell an infeasible or unbounded problem from a failure.
   */
  public CheckedSolver(Solver library) {
    this.library = library;
  }

  @Override
  public Solution solve(Problem problem) {
    return Screening.fault(problem).orElseGet(() -> diagnosed(problem));
  }

  private Solution diagnosed(Problem problem) {
    Solution answer = attempt(problem);
    boolean unexplained =
        answer.status() == Status.NUMERICAL_FAILURE || answer.status() == Status.ITERATION_LIMIT;
    return unexplained ? Diagnosis.of(problem, this::attempt).orElse(answer) : answer;
  }

  private Solution attempt(Problem problem) {
    Reduction reduction = new Reduction(problem);
    Problem reduced = reduction.problem();
    if (!Convexity.holds(reduced)) {
      return Screening.nonConvex();
    }
    Solution found =
        reduced.variables() == 0
            ? Solution.builder(Status.OPTIMAL).point(new double[0], 0).build()
            : library.solve(reduced);
    double[] values = found.hasValues() ? reduction.values(found) : new double[0];
    boolean feasible =
        found.hasValues() && Residuals.infeasibility(problem, j -> values[j]) <= FEASIBLE;
    boolean optimal = feasible && isOptimal(reduced, found);
    boolean stopped = FINAL.contains(found.status()) || found.status() == Status.ITERATION_LIMIT;
    Solution.Builder answer =
        Solution.builder(
                optimal ? Status.OPTIMAL : stopped ? found.status() : Status.NUMERICAL_FAILURE)
            .iterations(found.iterations());
    if (feasible) {
      answer.point(values, Residuals.objective(problem, j -> values[j]));
    }
    if (optimal) {
      return answer.multipliers(reduction.multipliers(found)).build();
    }
    String message = found.message();
    return answer.message(message.isEmpty() ? "the answer failed its check" : message).build();
  }

  /** Scaling is exact, so these are the residuals of the problem as given, in fitting units. */
  private static boolean isOptimal(Problem reduced, Solution found) {
    double objective = Residuals.objective(reduced, found::value);
    return (found.hasMultipliers() || reduced.rows() == 0)
        && Residuals.suboptimality(reduced, found::value, found::multiplier)
            <= OPTIMAL * Math.max(1, Math.abs(objective));
  }
}
