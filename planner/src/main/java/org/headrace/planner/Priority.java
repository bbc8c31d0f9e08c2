package org.headrace.planner;

import java.util.List;
import org.headrace.api.control.NoPlanException;
import org.headrace.api.series.TimeGrid;
import org.headrace.api.solver.ProblemBuilder;
import org.headrace.api.solver.Scaling;
import org.headrace.api.solver.Solution;

/** Finds the least breach of the limits of one priority, round after round. */
final class Priority {
  /** A limit that gave way is likely to again within so many intervals of a closed loop. */
  private static final int MEMORY = 24;

  private final RollingSolver solver;
  private final Scaling scaling = new Scaling();
  private List<Integer> scaledSize = List.of();

  /** For how many more rounds a breach is expected. */
  private int doubt;

  Priority(RollingSolver solver) {
    this.solver = solver;
  }

  boolean isInDoubt() {
    return doubt > 0;
  }

  /** Takes in whether this round gave cause to expect a breach in the next. */
  void expect(boolean breach) {
    doubt = breach ? MEMORY : Math.max(0, doubt - 1);
  }

  /**
   * Gives the problem these slacks' breach as its objective, and solves it.
   *
   * @param negligible a slack up to this is only the solver's rounding
   */
  Solution least(
      ProblemBuilder problem,
      TimeGrid grid,
      Slacks all,
      List<Slacks.Slack> slacks,
      double negligible)
      throws NoPlanException {
    slacks.forEach(slack -> problem.addCost(slack.variable(), slack.weight()));
    Solution first = solver.solve(problem, grid);
    // A surplus of power can always be lessened a little by emptying the pools, and must not be.
    if (slacks.stream()
        .map(Slacks.Slack::variable)
        .noneMatch(over -> all.surplus.contains(over) && first.value(over) > negligible)) {
      return first;
    }
    all.waste.forEach(spill -> problem.addCost(spill.variable(), spill.weight()));
    return solver.solve(problem, grid);
  }

  /** Fixes all that the least breach puts a price on. The problem still has that objective. */
  void holdFace(ProblemBuilder problem, Solution least) {
    List<Integer> size = List.of(problem.variables(), problem.rows());
    if (!size.equals(scaledSize)) {
      scaling.fit(problem);
      scaledSize = size;
    }
    new Face(problem, least, scaling).hold(Face.PRICED);
  }
}
