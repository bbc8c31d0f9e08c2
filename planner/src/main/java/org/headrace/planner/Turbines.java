package org.headrace.planner;

import org.headrace.api.model.RiverModel;
import org.headrace.api.river.Quantity;
import org.headrace.api.solver.Solution;

/**
 * Each plant's power, from its turbine flow and head. Power lies under the HPF's planes, which is
 * exact while more of it is wanted. Where an answer leaves that bound slack, as at a negative
 * price, the next round ties power to the HPF's tangent.
 */
final class Turbines implements Part {
  /** The share of its size that a plant may leave unclaimed through rounding, in a true plan. */
  private static final double EXACT_ROUNDING = 2e-6;

  private static final double QUICK_ROUNDING = 1e-4;

  /** An idle plant's yield is taken at this share of its greatest flow. */
  private static final double TRICKLE = 1e-5;

  private final Draft draft;
  private final Heads[] heads;
  private final Cell[][] cells;

  /** By plant, in MW. */
  private final double[] capacity;

  Turbines(Draft draft) {
    this.draft = draft;
    heads = new Heads[draft.river.size()];
    cells = new Cell[draft.river.size()][draft.grid().steps()];
    capacity = new double[draft.river.size()];
    for (int plant = 0; plant < cells.length; plant++) {
      add(plant);
    }
  }

  private void add(int plant) {
    Guess guess = draft.guess;
    RiverModel model = draft.brief.model;
    Releases releases = draft.part(Releases.class);
    heads[plant] = new Heads(draft, plant);
    Column power = new Column(draft.grid().steps());
    double yield = !guess.exact && guess.isTied(plant) ? meanYield(plant) : Double.NaN;
    for (int k = 0; k < cells[plant].length; k++) {
      Cell cell = new Cell(draft, plant, k, heads[plant], releases.greatest(plant, k));
      cells[plant][k] = cell;
      power.variable[k] = cell.power();
      if (guess.commitment.plans(plant)) {
        draft.problem().setBounds(cell.power(), Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
      } else if (cell.maxFlow() > 0) {
        cell.linearise(guess.tied[plant][k], yield);
        power.variable[k] = guess.exact ? cell.corrected() : cell.power();
        power.offset[k] = guess.powerError[plant];
      }
    }
    draft.publish(plant, Quantity.POWER, power);
    draft.sales.add(power, 1);
    double full = model.meanPower(plant, releases.size(plant), heads[plant].expected[0]);
    double rated = draft.river.plant(plant).limit(Quantity.POWER).max(draft.grid().epochSecond(0));
    capacity[plant] = rated > 0 ? Math.min(rated, full) : full;
  }

  /** A plant's energy over its water in the guess, in MW for each m3/s. */
  private double meanYield(int plant) {
    double energy = 0;
    double water = 0;
    for (int k = 0; k < cells[plant].length; k++) {
      double greatest = draft.part(Releases.class).greatest(plant, k);
      double flow = Math.max(TRICKLE * greatest, Math.min(draft.guess.turbine[plant][k], greatest));
      double seconds = draft.grid().seconds(k);
      energy += seconds * draft.brief.model.meanPower(plant, flow, heads[plant].expected[k]);
      water += seconds * flow;
    }
    return energy / water;
  }

  Cell cell(int plant, int step) {
    return cells[plant][step];
  }

  Heads heads(int plant) {
    return heads[plant];
  }

  /** The power against which errors are judged, in MW. */
  double capacity(int plant) {
    return capacity[plant];
  }

  @Override
  public void read(Solution solution, Answer.Builder answer) {
    for (int plant = 0; plant < cells.length; plant++) {
      Column column = draft.column(plant, Quantity.POWER);
      double rounding = (draft.guess.exact ? EXACT_ROUNDING : QUICK_ROUNDING) * capacity[plant];
      double[] power = new double[cells[plant].length];
      for (int k = 0; k < power.length; k++) {
        power[k] = Math.max(0, column.value(k, solution));
        if (cells[plant][k].isSlack(solution, rounding)) {
          answer.slack.add(new Answer.Slack(plant, k, cells[plant][k].flowForClaim(solution)));
        }
      }
      answer.course.set(plant, Quantity.POWER, power);
    }
  }
}
