package org.headrace.control.level;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.headrace.api.solver.ProblemBuilder;
import org.headrace.api.solver.Solution;
import org.headrace.api.solver.SolverFactory;
import org.headrace.solver.sparse.SparseSolverFactory;

class PlannedMovesTest {
  private static final int STEPS = 5;
  private static final double BAND = 2.5;
  private static final double RAMP = 10;

  /** Each move is drawn to a target of its own, so the best plan can be found step by step. */
  @Property(tries = 12, seed = "8")
  void eachRuleGivesThePlanThatEnumerationFinds(@ForAll long seed) {
    double[] targets = new Random(seed).doubles(STEPS, -8, 8).toArray();
    for (MoveRule rule : MoveRule.values()) {
      ProblemBuilder problem = new ProblemBuilder();
      PlannedMoves moves =
          new PlannedMoves(
              problem,
              "P",
              new Prospect(
                  0,
                  List.of(),
                  Map.of(),
                  100,
                  Collections.nCopies(STEPS, new TurbineRange(0, 200, RAMP)),
                  BAND));
      moves.restrict(rule, 1);
      double[] savings = new double[STEPS];
      for (int k = 0; k < STEPS; k++) {
        problem.addSquare(moves.change(k), targets[k], 1);
        savings[k] = saving(targets[k], k < rule.bandedMoves);
      }
      double saved =
          rule.oneMove ? Arrays.stream(savings).max().orElseThrow() : Arrays.stream(savings).sum();
      SolverFactory solver = new SparseSolverFactory();
      Solution plan = solver.create(Regulators.SERVICES.settings(solver)).solve(problem);
      assertEquals(
          Arrays.stream(targets).map(target -> target * target).sum() - saved,
          plan.objective(),
          1e-3,
          rule.key);
    }
  }

  /** What the best move u takes off u^2 + (u - target)^2, against no move. */
  private static double saving(double target, boolean banded) {
    double size = Math.abs(target);
    double move = banded ? Math.max(BAND, size / 2) : size / 2;
    return Math.max(0, size * size - move * move - (size - move) * (size - move));
  }

  @Property(tries = 20, seed = "8")
  void piIsTunedForTheLevelCostThatMpcMinimises(
      @ForAll @DoubleRange(min = -9, max = 9) double error) {
    LevelCost cost = new LevelCost(5, 100, 10_000, 2.5);
    ProblemBuilder problem = new ProblemBuilder();
    cost.addLevel(problem, problem.addRow("level", "P", 0, -error, -error), "P", 0);
    SolverFactory solver = new SparseSolverFactory();
    double least = solver.create(Regulators.SERVICES.settings(solver)).solve(problem).objective();
    assertEquals(least, cost.ofLevel(error), 1e-5 * (1 + least));
  }
}
