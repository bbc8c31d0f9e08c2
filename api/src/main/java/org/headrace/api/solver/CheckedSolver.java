package org.headrace.api.solver;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Makes a bare QP library keep the contract of a {@link Solver}. The library sees only convex,
 * finite problems without fixed variables or empty rows. Its answer counts as optimal only if the
 * {@link Residuals} say so, and when it fails, a {@link Diagnosis} finds out why.
 *
 * <p>A <em>method</em> is one way to call the library. Methods are tried in order until an answer
 * passes. Each gives its last point with the rows' multipliers, whatever its status, and none need
 * tell an infeasible or unbounded problem from a failure.
 */
public final class CheckedSolver implements Solver {
  private static final Set<Status> STOPS =
      Set.of(Status.ITERATION_LIMIT, Status.TIME_LIMIT, Status.UNSUPPORTED);

  private record Method(Solver solver, boolean scaled) {}

  private final double tolerance;
  private final List<Method> methods;

  private CheckedSolver(double tolerance, List<Method> methods) {
    this.tolerance = tolerance;
    this.methods = methods;
  }

  /** A solver with no method yet, that accepts residuals up to this size. */
  public static CheckedSolver within(double tolerance) {
    return new CheckedSolver(tolerance, List.of());
  }

  /** This solver, with one more method, which gets the problem in the units of {@link Scaling}. */
  public CheckedSolver scaled(Solver method) {
    return with(new Method(method, true));
  }

  /** This solver, with one more method, which gets the problem in its own units. */
  public CheckedSolver unscaled(Solver method) {
    return with(new Method(method, false));
  }

  private CheckedSolver with(Method method) {
    return new CheckedSolver(
        tolerance, Stream.concat(methods.stream(), Stream.of(method)).toList());
  }

  @Override
  public Solution solve(Problem problem) {
    return Screening.fault(problem).orElseGet(() -> diagnosed(problem));
  }

  private Solution diagnosed(Problem problem) {
    Solution answer = firstToPass(problem);
    return isSettled(answer) ? answer : Diagnosis.of(problem, this::firstToPass).orElse(answer);
  }

  private static boolean isSettled(Solution answer) {
    return answer.status() != Status.NUMERICAL_FAILURE && answer.status() != Status.ITERATION_LIMIT;
  }

  private Solution firstToPass(Problem problem) {
    Solution first = attempt(problem, methods.get(0));
    for (int method = 1; method < methods.size() && !isSettled(first); method++) {
      Solution other = attempt(problem, methods.get(method));
      if (isSettled(other) && other.status() != Status.UNSUPPORTED) {
        return other;
      }
    }
    return first;
  }

  private Solution attempt(Problem problem, Method method) {
    Reduction reduction = new Reduction(problem, method.scaled());
    Problem reduced = reduction.problem();
    if (!Convexity.holds(reduced)) {
      return Screening.nonConvex();
    }
    Solution found =
        reduced.variables() == 0
            ? Solution.builder(Status.OPTIMAL).point(new double[0], 0).build()
            : method.solver().solve(reduced);
    Status failure = STOPS.contains(found.status()) ? found.status() : Status.NUMERICAL_FAILURE;
    if (!found.hasValues()) {
      return Solution.builder(failure).message(found.message()).build();
    }
    double[] values = reduction.values(found);
    double[] multipliers = reduction.multipliers(found);
    double breach = Residuals.infeasibility(problem, variable -> values[variable]);
    double gap = Residuals.suboptimality(problem, j -> values[j], row -> multipliers[row]);
    boolean optimal = breach <= tolerance && gap <= tolerance;
    Solution.Builder answer =
        Solution.builder(optimal ? Status.OPTIMAL : failure).iterations(found.iterations());
    if (breach <= tolerance) {
      answer.point(values, Residuals.objective(problem, variable -> values[variable]));
    }
    if (optimal) {
      return answer.multipliers(multipliers).build();
    }
    String check =
        String.format(
            Locale.ROOT, "the answer failed its check: breach %.1e, gap %.1e", breach, gap);
    return answer.message(found.message().isEmpty() ? check : found.message()).build();
  }
}
