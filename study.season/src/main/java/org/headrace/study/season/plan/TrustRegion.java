package org.headrace.study.season.plan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.headrace.api.Notes;
import org.headrace.api.RunFailedException;
import org.headrace.api.inflow.MonthlyFlows;
import org.headrace.api.option.Choice;
import org.headrace.api.solver.ProblemBuilder;
import org.headrace.api.solver.Residuals;
import org.headrace.api.solver.Solution;
import org.headrace.api.solver.Solver;
import org.headrace.api.solver.SolverFactory;
import org.headrace.study.season.water.Run;
import org.headrace.study.season.water.Schedules;
import org.headrace.study.season.water.Season;
import org.headrace.study.season.water.Station;

/**
 * Maximises the mean score of replicates that share one schedule of turbine flow, and that each
 * spill as they like. Flow times head is not concave, so it solves a linearisation within a region
 * about the present plan, simulates the answer, and keeps it only if it truly scores more. The
 * result is a local optimum. For one thread.
 */
public final class TrustRegion {
  private static final int MAX_ROUNDS = 80;
  private static final int MAX_FAILURES = 3;
  private static final double LEAST_RADIUS = 1e-4;

  /** The search ends when a round promises less than this share of the score. */
  private static final double SETTLED = 2e-6;

  private static final double FEASIBLE = 1e-5;

  // Shares of the promised gain, under which the region shrinks and over which it grows.
  private static final double POOR = 0.3;
  private static final double GOOD = 0.75;
  private static final double SHRINK = 0.3;
  private static final double GROW = 2;

  private final Choice<SolverFactory> choice;
  private final Solver solver;
  private final Notes notes;
  private final ProblemBuilder problem = new ProblemBuilder();

  /** A solver's answer as simulated; no runs if the answer fails its check. */
  private record Proposal(Solution solution, List<Run> runs) {}

  public TrustRegion(Choice<SolverFactory> choice, Notes notes) {
    this.choice = choice;
    this.notes = notes;
    solver = choice.service().create(choice.settings());
  }

  /**
   * The best run that can be climbed to from this one, knowing its inflow. It never scores less.
   */
  public Run improve(Run start) {
    return climb(List.of(start), false).get(0);
  }

  /** The best run for a known inflow, climbing from pools that are kept full. */
  public Run foresee(Season season, MonthlyFlows inflow) {
    return improve(Run.on(season, inflow, Schedules.hold(season)));
  }

  /** The one schedule that every replicate can follow with the most energy on average. */
  public double[][] commonSchedule(Season season, List<MonthlyFlows> replicates) {
    double[][] none = Schedules.hold(season);
    List<Run> runs =
        climb(
            replicates.stream().map(inflow -> asPlanned(season, inflow, none, none)).toList(),
            true);
    double[][] schedule = Schedules.hold(season);
    for (int month = 0; month < season.months(); month++) {
      for (int plant = 0; plant < season.plants(); plant++) {
        schedule[month][plant] =
            commonFlow(runs, month, plant) + season.station(plant).in(month).bypass();
      }
    }
    return schedule;
  }

  private List<Run> climb(List<Run> start, boolean common) {
    List<Run> best = start;
    double radius = 1;
    int failures = 0;
    for (int round = 0; round < MAX_ROUNDS; round++) {
      Proposal proposal = propose(best, radius, common);
      if (proposal.runs().isEmpty()) {
        if (++failures == MAX_FAILURES) {
          giveUp(proposal.solution(), failures > round);
          return best;
        }
        radius *= SHRINK;
        continue;
      }
      double score = total(best);
      double promised =
          -Linearisation.MONTH_HOURS * Residuals.objective(problem, proposal.solution()::value)
              - score;
      double gained = total(proposal.runs()) - score;
      if (gained > 0) {
        best = proposal.runs();
      }
      radius =
          Math.min(
              1,
              radius * (gained < POOR * promised ? SHRINK : gained > GOOD * promised ? GROW : 1));
      if (promised <= SETTLED * (1 + Math.abs(score)) || radius < LEAST_RADIUS) {
        return best;
      }
    }
    notes.warn(
        "A seasonal plan was still improving after "
            + MAX_ROUNDS
            + " rounds, and was used as it stood.");
    return best;
  }

  private void giveUp(Solution last, boolean nothingSolved) {
    String cause =
        "solver '"
            + choice.name()
            + "' gave no feasible answer for a seasonal plan ("
            + (last.message().isEmpty() ? last.status().key() : last.message())
            + ").";
    if (nothingSolved) {
      throw new RunFailedException(cause);
    }
    notes.warn("The best plan so far was used where " + cause);
  }

  private Proposal propose(List<Run> runs, double radius, boolean common) {
    problem.clear();
    int[][] turbine = addTurbines(runs, radius);
    List<Linearisation> parts =
        runs.stream().map(run -> new Linearisation(problem, run, turbine, radius)).toList();
    Solution solution = solver.solve(problem);
    if (!solution.hasValues() || Residuals.infeasibility(problem, solution::value) > FEASIBLE) {
      return new Proposal(solution, List.of());
    }
    double[][] turbineFlow = values(solution, turbine);
    List<Run> next = new ArrayList<>();
    for (int i = 0; i < runs.size(); i++) {
      Run run = runs.get(i);
      double[][] release = values(solution, parts.get(i).release());
      next.add(
          common
              ? asPlanned(run.season(), run.inflow(), release, turbineFlow)
              : Run.on(run.season(), run.inflow(), release));
    }
    return new Proposal(solution, next);
  }

  private int[][] addTurbines(List<Run> runs, double radius) {
    Season season = runs.get(0).season();
    int[][] turbine = new int[season.months()][season.plants()];
    for (int month = 0; month < season.months(); month++) {
      for (int plant = 0; plant < season.plants(); plant++) {
        Station station = season.station(plant);
        double most = station.in(month).maxTurbine();
        double now = commonFlow(runs, month, plant);
        turbine[month][plant] =
            problem.addVariable(
                "turbine",
                station.id(),
                month,
                Math.max(0, now - radius * most),
                Math.min(most, now + radius * most));
      }
    }
    return turbine;
  }

  /**
   * The least of the runs' turbine flows, which differ only where a pool just touches its floor.
   */
  private static double commonFlow(List<Run> runs, int month, int plant) {
    return runs.stream().mapToDouble(run -> run.offered(month, plant)).min().orElseThrow();
  }

  private static Run asPlanned(
      Season season, MonthlyFlows inflow, double[][] release, double[][] turbine) {
    Run run = new Run(season, inflow);
    for (int month = 0; month < season.months(); month++) {
      run.step(month, release[month], turbine[month], false);
    }
    return run;
  }

  private static double[][] values(Solution solution, int[][] flows) {
    return Arrays.stream(flows)
        .map(
            month ->
                Arrays.stream(month)
                    .mapToDouble(flow -> Math.max(0, solution.value(flow)))
                    .toArray())
        .toArray(double[][]::new);
  }

  private static double total(List<Run> runs) {
    return runs.stream().mapToDouble(Run::score).sum();
  }
}
