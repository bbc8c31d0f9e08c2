package org.headrace.planner;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.headrace.api.control.NoPlanException;
import org.headrace.api.series.TimeGrid;
import org.headrace.api.solver.ProblemBuilder;
import org.headrace.api.solver.Solution;

/**
 * Lets limits give way no more than they must. A penalty would trade a breach against the
 * objective, so each priority's least breach is found by a solve of its own and then held.
 */
final class Relaxation {
  /** A slack under this share of the river's greatest flow is only the solver's rounding. */
  private static final double NEGLIGIBLE = 2e-8;

  /** The ways to try, from the quickest to the safest. */
  enum Attempt {
    /**
     * For a closed loop. It takes a priority that has held lately to hold again, which the next
     * solve proves or fails on. It also fixes all that a least breach puts a price on, as a cap
     * alone leaves the solver a sliver to find.
     */
    HOPEFUL(1e-6),
    TIGHT(1e-6),
    LOOSE(1e-4),

    /** Any limit of a priority may take the room. */
    LOOSEST(1e-2);

    /** The share left on top of a least breach, so that the next problem has an interior. */
    private final double room;

    Attempt(double room) {
      this.room = room;
    }
  }

  private final Supplier<RollingSolver> newSolver;
  private final List<Priority> priorities = new ArrayList<>();

  Relaxation(Supplier<RollingSolver> newSolver) {
    this.newSolver = newSolver;
  }

  /** Whether some limit has given way lately. */
  boolean isInDoubt() {
    return priorities.stream().anyMatch(Priority::isInDoubt);
  }

  /**
   * Caps the slacks of a problem that has no objective yet, and says whether any is needed.
   *
   * @param flow the river's greatest turbine flow, in m3/s
   */
  boolean settle(ProblemBuilder problem, TimeGrid grid, Slacks all, double flow, Attempt attempt)
      throws NoPlanException {
    List<List<Slacks.Slack>> tiers = all.tiers();
    while (priorities.size() < tiers.size()) {
      priorities.add(new Priority(newSolver.get()));
    }
    priorities.subList(tiers.size(), priorities.size()).clear();
    boolean hopeful = attempt == Attempt.HOPEFUL;
    boolean anyNeeded = false;
    for (int tier = 0; tier < tiers.size(); tier++) {
      Priority priority = priorities.get(tier);
      List<Slacks.Slack> slacks = tiers.get(tier);
      double[] values = new double[slacks.size()];
      boolean needed = false;
      if (!hopeful || priority.isInDoubt()) {
        Solution least = priority.least(problem, grid, all, slacks, NEGLIGIBLE * flow);
        for (int i = 0; i < values.length; i++) {
          values[i] = least.value(slacks.get(i).variable());
          needed |= isNeeded(slacks.get(i), values[i], flow);
        }
        if (hopeful && needed && least.hasMultipliers() && !chargesWaste(problem, all)) {
          priority.holdFace(problem, least);
        }
        problem.clearObjective();
      }
      cap(problem, tier, slacks, values, flow, attempt);
      priority.expect(needed || !hopeful);
      anyNeeded |= needed;
    }
    return anyNeeded;
  }

  private static boolean isNeeded(Slacks.Slack slack, double value, double flow) {
    return value * slack.weight() > NEGLIGIBLE * flow;
  }

  /** The cap does not count that charge, so the points that it allows are not of one face. */
  private static boolean chargesWaste(ProblemBuilder problem, Slacks all) {
    return all.waste.stream().anyMatch(spill -> problem.cost(spill.variable()) != 0);
  }

  private static void cap(
      ProblemBuilder problem,
      int tier,
      List<Slacks.Slack> slacks,
      double[] values,
      double flow,
      Attempt attempt) {
    int row = problem.addRow("breach", "", -1 - tier, Double.NEGATIVE_INFINITY, 0);
    double breach = 0;
    for (int i = 0; i < values.length; i++) {
      Slacks.Slack slack = slacks.get(i);
      problem.addTerm(row, slack.variable(), slack.weight());
      breach += slack.weight() * values[i];
      if (!isNeeded(slack, values[i], flow) && attempt != Attempt.LOOSEST) {
        // Not at zero: limits can clash by less than is worth a report.
        problem.setBounds(slack.variable(), values[i], values[i]);
      }
    }
    problem.setRowBounds(
        row, Double.NEGATIVE_INFINITY, breach + attempt.room * (breach + 1e-3 * flow));
  }
}
