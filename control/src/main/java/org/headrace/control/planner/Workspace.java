package org.headrace.control.planner;

import java.util.Arrays;
import org.headrace.api.river.River;
import org.headrace.api.solver.ProblemBuilder;

/**
 * The problem and its cells, kept from one interval to the next so that they are rewritten in
 * place.
 */
final class Workspace {
  final ProblemBuilder problem = new ProblemBuilder();

  /** By plant and step. */
  final Cell[][] cells;

  Workspace(River river, int steps) {
    cells = new Cell[river.size()][steps];
    for (int plant = 0; plant < river.size(); plant++) {
      String id = river.plant(plant).id();
      Arrays.setAll(cells[plant], k -> new Cell(problem, id, k));
    }
  }
}
