package org.headrace.planner;

import java.util.List;
import java.util.stream.IntStream;
import org.headrace.api.control.NoPlanException;
import org.headrace.api.model.WaterBalance;
import org.headrace.api.river.Transfer;
import org.headrace.api.series.TimeGrid;
import org.headrace.api.solver.ProblemBuilder;
import org.headrace.api.solver.Scaling;
import org.headrace.api.solver.Solution;
import org.headrace.api.solver.Status;

/** Among the plans that are equally good, finds the one that keeps most water for longest. */
final class TieBreak {

  /** The share of the objective's terms that rounding may lose. */
  private static final double LOSS = 1e-8;

  /** Water that must go passes the turbines before the spillway, and that before a waterway. */
  private static final double SPILL_SURCHARGE = 0.1;

  private final RollingSolver solver;
  private final Scaling scaling = new Scaling();

  TieBreak(RollingSolver solver) {
    this.solver = solver;
  }

  /**
   * That plan, with the multipliers of {@code best}; or {@code best} itself. It uses up the
   * problem.
   */
  Solution keepWater(ProblemBuilder problem, List<Draft> drafts, Solution best) {
    if (!best.hasMultipliers()) {
      return best;
    }
    scaling.fit(problem);
    Face face = new Face(problem, best, scaling);
    if (drafts.stream().noneMatch(draft -> mayWaste(draft, best, face))) {
      return best;
    }
    double[] slopes = face.hold(Face.PRICED * Face.PRICED);
    problem.clearObjective();
    drafts.forEach(TieBreak::chargeForHaste);
    Solution kept;
    try {
      kept = solver.solve(problem, drafts.get(0).grid());
    } catch (NoPlanException tooTight) {
      return best;
    }
    double lost = 0;
    double size = scaling.objectiveUnit();
    for (int j = 0; j < slopes.length; j++) {
      lost += slopes[j] * (kept.value(j) - best.value(j));
      size += Math.abs(slopes[j] * best.value(j));
    }
    return lost > LOSS * size
        ? best
        : Solution.builder(Status.OPTIMAL)
            .point(
                IntStream.range(0, slopes.length).mapToDouble(kept::value).toArray(),
                best.objective())
            .multipliers(IntStream.range(0, problem.rows()).mapToDouble(best::multiplier).toArray())
            .build();
  }

  /**
   * Whether the plan may move water aside, spills, or has water somewhere that is worth the same
   * kept as used.
   */
  private boolean mayWaste(Draft draft, Solution best, Face face) {
    if (!draft.river.transfers().isEmpty()) {
      return true;
    }
    WaterBalance balance = draft.part(Pools.class).balance;
    for (int plant = 0; plant < draft.river.size(); plant++) {
      for (int k = 0; k < draft.grid().steps(); k++) {
        int spill = draft.spill(plant, k);
        if (face.rowPrice(balance.row(plant, k)) < Face.PRICED
            || best.value(spill) - draft.problem().lower(spill)
                > Face.PRICED * scaling.variableUnit(spill)) {
          return true;
        }
      }
    }
    return false;
  }

  /** A release costs twice as much at the start as at the end. */
  private static void chargeForHaste(Draft draft) {
    TimeGrid grid = draft.grid();
    double length = (double) grid.period().length().toSeconds();
    for (int k = 0; k < grid.steps(); k++) {
      double cost =
          grid.seconds(k)
              / length
              * (1 + (double) (grid.epochSecond(grid.steps()) - grid.epochSecond(k)) / length);
      for (int plant = 0; plant < draft.river.size(); plant++) {
        draft.problem().addCost(draft.outflow(plant, k), cost);
        draft.problem().addCost(draft.spill(plant, k), SPILL_SURCHARGE * cost);
      }
      for (int transfer = 0; transfer < draft.river.transfers().size(); transfer++) {
        if (draft.river.transfers().get(transfer).kind() != Transfer.Kind.SPILLWAY) {
          draft
              .problem()
              .addCost(
                  draft.outflow(draft.river.ownerOf(transfer), k),
                  (1 + 2 * SPILL_SURCHARGE) * cost);
        }
      }
    }
  }
}
