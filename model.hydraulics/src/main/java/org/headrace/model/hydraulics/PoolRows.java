package org.headrace.model.hydraulics;

import org.headrace.api.model.Horizon;
import org.headrace.api.river.Pool;
import org.headrace.api.solver.ProblemBuilder;

/**
 * One pool's water balance over a horizon, as a row for each step, in m3/s:
 *
 * <pre>(volume after - volume before) / step + outflow - arrival = inflow</pre>
 *
 * Each volume is the tangent of the pool's curve at the expected level.
 */
final class PoolRows {
  private final ProblemBuilder problem;
  private final int firstRow;

  PoolRows(Horizon horizon, int plant, String id, Pool pool) {
    problem = horizon.problem();
    firstRow = problem.rows();
    double startLevel = horizon.state().forebay(plant);
    double startVolume = pool.volume(startLevel);
    double areaBefore = 0;
    double offsetBefore = 0;
    for (int step = 0; step < horizon.grid().steps(); step++) {
      double seconds = horizon.grid().seconds(step);
      double expected = horizon.expectedForebay(plant, step);
      // The volume gained since the start is offset + area * rise.
      double area = pool.area(expected);
      double offset = pool.volume(expected) - startVolume - area * (expected - startLevel);
      double known = horizon.inflow(plant, step) - (offset - offsetBefore) / seconds;
      int row = problem.addRow("balance", id, step, known, known);
      problem.addTerm(row, horizon.rise(plant, step), area / seconds);
      if (step > 0) {
        problem.addTerm(row, horizon.rise(plant, step - 1), -areaBefore / seconds);
      }
      problem.addTerm(row, horizon.outflow(plant, step), 1);
      areaBefore = area;
      offsetBefore = offset;
    }
  }

  int row(int step) {
    return firstRow + step;
  }

  /** Adds an arrival of {@code share * variable}, in m3/s. */
  void addArrival(int step, int variable, double share) {
    problem.addTerm(row(step), variable, -share);
  }

  /** Adds an arrival that no decision can change, in m3/s. */
  void addKnownArrival(int step, double flow) {
    double known = problem.rowLower(row(step)) + flow;
    problem.setRowBounds(row(step), known, known);
  }
}
