package org.headrace.model.hydraulics.saintvenant;

import java.util.function.DoubleUnaryOperator;
import org.headrace.api.model.Horizon;
import org.headrace.api.series.TimeGrid;
import org.headrace.api.solver.ProblemBuilder;

/**
 * One reach in a plan. For each step, {@code rise = held rise + sum of pulse * (flow - held flow)}
 * over that step and those before it, scaled from m to m3/s.
 */
final class ResponseRows implements Water.Rows {
  private final Horizon horizon;
  private final ProblemBuilder problem;
  private final TimeGrid grid;
  private final int plant;
  private final String id;
  private final double surface;
  private final int[] levelRows;
  private final int[] inflowRows;

  /** Starts the rows, given the pool's surface in m2 and its rise if the flows are held. */
  ResponseRows(Horizon horizon, int plant, String id, double surface, double[] heldRise) {
    this.horizon = horizon;
    problem = horizon.problem();
    grid = horizon.grid();
    this.plant = plant;
    this.id = id;
    this.surface = surface;
    levelRows = new int[heldRise.length];
    inflowRows = new int[heldRise.length];
    for (int k = 0; k < heldRise.length; k++) {
      levelRows[k] =
          problem.addRow("response", id, k, scale(k) * heldRise[k], scale(k) * heldRise[k]);
      problem.addTerm(levelRows[k], horizon.rise(plant, k), scale(k));
    }
  }

  /** Inflow moves many rows, so it is a variable, fixed by the one row that prices water. */
  void addInflow(double held, DoubleUnaryOperator response) {
    for (int k = 0; k < inflowRows.length; k++) {
      int inflow =
          problem.addVariable("inflow", id, k, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
      inflowRows[k] =
          problem.addRow("balance", id, k, horizon.inflow(plant, k), horizon.inflow(plant, k));
      problem.addTerm(inflowRows[k], inflow, 1);
      addFlow(inflow, k, held, 1, response);
    }
  }

  /** The outflow of this plant, which leaves the reach, or of one above, which enters it. */
  void addRelease(int from, double held, DoubleUnaryOperator response) {
    for (int k = 0; k < levelRows.length; k++) {
      addFlow(horizon.outflow(from, k), k, held, from == plant ? -1 : 1, response);
    }
  }

  @Override
  public int row(int step) {
    return inflowRows[step];
  }

  private void addFlow(
      int variable, int step, double held, int sign, DoubleUnaryOperator response) {
    for (int k = step; k < levelRows.length; k++) {
      double coefficient = -sign * scale(k) * pulse(response, step, k);
      problem.addTerm(levelRows[k], variable, coefficient);
      double bound = problem.rowLower(levelRows[k]) + coefficient * held;
      problem.setRowBounds(levelRows[k], bound, bound);
    }
  }

  /** The rise at the end of step k from 1 m3/s that lasts for one earlier step. */
  private double pulse(DoubleUnaryOperator response, int step, int k) {
    long end = grid.epochSecond(k + 1);
    return response.applyAsDouble((double) (end - grid.epochSecond(step)))
        - response.applyAsDouble((double) (end - grid.epochSecond(step + 1)));
  }

  private double scale(int k) {
    return surface / grid.seconds(k);
  }
}
