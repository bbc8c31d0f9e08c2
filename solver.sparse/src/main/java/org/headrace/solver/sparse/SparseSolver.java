package org.headrace.solver.sparse;

import java.util.Objects;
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

/**
 * Tries the quickest way first, and a safer one when that fails: the last answer's active set, then
 * the interior-point method from the last answer, then from cold with more and more care.
 */
final class SparseSolver implements Solver {
  private static final int USUAL_ITERATIONS = 500;

  /** A warm start that needs more than this is worse than a cold one. */
  private static final int WARM_ITERATIONS = 50;

  /** A pattern that has had so many warm starts will have many more, and is analysed anew. */
  private static final int SETTLED = 256;

  private final double tolerance;
  private final SolverLimits limits;
  private final LastAnswer last = new LastAnswer();
  private final BackOff shortcut = new BackOff();
  private @Nullable Methods analysed;

  /** The methods for one pattern. Each is built when first needed. */
  private static final class Methods {
    final Workspace workspace;
    final boolean thorough;
    long warmStarts;
    private @Nullable InteriorPoint interior;
    private @Nullable ActiveSetMethod activeSet;

    Methods(Problem pattern, double tolerance, boolean thorough) {
      this.thorough = thorough;
      workspace = new Workspace(pattern, tolerance, thorough);
    }

    InteriorPoint interior() {
      interior = interior == null ? new InteriorPoint(workspace) : interior;
      return interior;
    }

    ActiveSetMethod activeSet() {
      activeSet = activeSet == null ? new ActiveSetMethod(workspace) : activeSet;
      return activeSet;
    }
  }

  SparseSolver(double tolerance, SolverLimits limits) {
    this.tolerance = tolerance;
    this.limits = limits;
  }

  @Override
  public Solution solve(Problem problem) {
    return Screening.fault(problem).orElseGet(() -> new Job(problem, System.nanoTime()).cold(true));
  }

  @Override
  public Solution solveNext(Problem problem, int[] variableFrom, int[] rowFrom) {
    if (!last.exists()) {
      return solve(problem);
    }
    return Screening.fault(problem)
        .orElseGet(() -> new Job(problem, System.nanoTime()).warm(variableFrom, rowFrom));
  }

  /** One solve. It counts each factorisation of a Newton system as an iteration. */
  private final class Job {
    private final Problem problem;
    private final long start;
    private final Methods methods;
    private final Workspace workspace;
    private final int allowed = limits.iterations(USUAL_ITERATIONS);
    private int iterations;

    Job(Problem problem, long start) {
      this.problem = problem;
      this.start = start;
      boolean known = analysed != null && analysed.workspace.problem.hasPattern(problem);
      if (analysed == null || !known || (!analysed.thorough && analysed.warmStarts >= SETTLED)) {
        // The old analysis goes first, so that two are never held at once.
        analysed = null;
        analysed = new Methods(problem, tolerance, known);
      }
      methods = analysed;
      workspace = methods.workspace;
    }

    Solution warm(int[] variableFrom, int[] rowFrom) {
      methods.warmStarts++;
      if (!workspace.load(problem, false)) {
        return Screening.nonConvex();
      }
      int[] sources = last.sources(workspace.problem, variableFrom, rowFrom);
      last.restore(workspace.point, sources);
      if (!isLate() && shortcut.isDue()) {
        methods.activeSet().set.holdAll(last.bounds.guess(sources));
        boolean solved = pivot();
        shortcut.record(solved);
        if (solved) {
          return answer(Ending.OPTIMAL);
        }
        last.restore(workspace.point, sources);
      }
      Ending ending = methods.interior().runWarm(Math.min(WARM_ITERATIONS, allowed), this::isLate);
      iterations += methods.interior().iterations();
      return ending == Ending.STALLED || ending == Ending.ITERATION_LIMIT
          ? cold(true)
          : polished(ending);
    }

    Solution cold(boolean diagnose) {
      if (!workspace.load(problem, true)) {
        return Screening.nonConvex();
      }
      int end = iterations + allowed;
      Solution best = null;
      for (Care care : Care.LADDER) {
        Ending ending = methods.interior().runCold(care, end - iterations, this::isLate);
        iterations += methods.interior().iterations();
        Solution found = polished(ending);
        if (best == null || !best.isOptimal() || (found.isOptimal() && !found.isApproximate())) {
          best = found;
        }
        if (found.status() != Status.NUMERICAL_FAILURE && !found.isApproximate()) {
          break;
        }
        Optional<Solution> cause =
            diagnose && care.equals(Care.QUICK) && ending == Ending.STALLED
                ? diagnosis()
                : Optional.empty();
        if (cause.isPresent()) {
          return cause.get();
        }
      }
      return Objects.requireNonNull(best);
    }

    private Optional<Solution> diagnosis() {
      SparseSolver helper = new SparseSolver(tolerance, limits);
      return Diagnosis.of(problem, related -> helper.new Job(related, start).cold(false))
          .map(
              cause ->
                  Solution.builder(cause.status())
                      .iterations(iterations)
                      .conflict(cause.conflict())
                      .message(cause.message())
                      .build());
    }

    /** A point that falls short of the tolerance may still show which bounds hold. */
    private Solution polished(Ending ending) {
      Solution found = answer(ending);
      if (ending != Ending.NEARLY_OPTIMAL && ending != Ending.STALLED) {
        return found;
      }
      methods.activeSet().set.holdAll(workspace.point.heldBounds());
      return pivot() ? answer(Ending.OPTIMAL) : found;
    }

    private boolean pivot() {
      boolean solved = methods.activeSet().run();
      iterations += methods.activeSet().factorisations();
      return solved;
    }

    private boolean isLate() {
      return limits.isLate(start);
    }

    private Solution answer(Ending ending) {
      Iterate point = workspace.point;
      if (ending == Ending.INFEASIBLE) {
        return Diagnosis.infeasible(problem, point.multipliers()).iterations(iterations).build();
      }
      Solution.Builder answer =
          Solution.builder(ending.status)
              .iterations(iterations)
              .approximate(ending == Ending.NEARLY_OPTIMAL);
      if (ending.status == Status.OPTIMAL || workspace.termination.isFeasible()) {
        double[] values = point.values();
        answer.point(values, Residuals.objective(problem, variable -> values[variable]));
      }
      if (ending.status == Status.OPTIMAL) {
        last.keep(point);
        answer.multipliers(point.multipliers());
      }
      return ending == Ending.OPTIMAL
          ? answer.build()
          : answer.message(ending.cause + " after " + iterations + " iterations").build();
    }
  }
}
