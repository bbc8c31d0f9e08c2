package org.headrace.control.planner;

import java.util.ArrayList;
import java.util.List;
import org.headrace.api.control.NoPlanException;
import org.headrace.api.option.Choice;
import org.headrace.api.series.TimeGrid;
import org.headrace.api.solver.ProblemBuilder;
import org.headrace.api.solver.Solution;
import org.headrace.api.solver.SolverFactory;

/**
 * Lets limits give way no more than they must. A penalty would trade a breach against the
 * objective, so each priority's least breach is found by a solve of its own and then held.
 */
final class Relaxation {
  /** A slack, in m3/s or MW, that is only the solver's rounding. */
  private static final double NEGLIGIBLE = 1e-4;

  /** The share left on top of a least breach, so that the next problem has an interior. */
  private static final double ROOM = 1e-4;

  /** The same in m3/s or MW, for a breach that is itself small. */
  private static final double LEAST_ROOM = 1e-3;

  /** How much more room a second try leaves. */
  private static final double LOOSER = 100;

  private final Choice<SolverFactory> choice;
  private final List<RollingSolver> solvers = new ArrayList<>();

  Relaxation(Choice<SolverFactory> choice) {
    this.choice = choice;
  }

  /**
   * Caps the slacks of a problem that has no objective yet, and says whether any is needed.
   *
   * @param loosely whether to leave more room, which any limit of the priority may then take
   */
  boolean settle(
      ProblemBuilder problem, TimeGrid grid, List<List<Slacks.Slack>> tiers, boolean loosely)
      throws NoPlanException {
    boolean needed = false;
    for (int tier = 0; tier < tiers.size(); tier++) {
      if (tier == solvers.size()) {
        solvers.add(new RollingSolver(choice));
      }
      List<Slacks.Slack> slacks = tiers.get(tier);
      slacks.forEach(slack -> problem.addCost(slack.variable(), slack.weight()));
      Solution least = solvers.get(tier).solve(problem, grid);
      problem.clearObjective();
      needed |= hold(problem, slacks, least, tier, loosely);
    }
    return needed;
  }

  private static boolean hold(
      ProblemBuilder problem,
      List<Slacks.Slack> slacks,
      Solution least,
      int tier,
      boolean loosely) {
    boolean needed = false;
    double budget =
        least.objective() + (loosely ? LOOSER : 1) * (ROOM * least.objective() + LEAST_ROOM);
    int row = problem.addRow("breach", "", -1 - tier, Double.NEGATIVE_INFINITY, budget);
    for (Slacks.Slack slack : slacks) {
      problem.addTerm(row, slack.variable(), slack.weight());
      double value = least.value(slack.variable());
      if (value * slack.weight() > NEGLIGIBLE) {
        needed = true;
      } else if (!loosely) {
        // Not at zero: limits can clash by less than is worth a report.
        problem.setBounds(slack.variable(), value, value);
      }
    }
    return needed;
  }
}
