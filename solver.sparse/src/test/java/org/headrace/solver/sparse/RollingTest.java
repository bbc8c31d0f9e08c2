package org.headrace.solver.sparse;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.stream.IntStream;
import org.headrace.api.solver.Problem;
import org.headrace.api.solver.ProblemBuilder;
import org.headrace.api.solver.Residuals;
import org.headrace.api.solver.Solution;
import org.headrace.api.solver.Solver;
import org.headrace.api.solver.SolverFactory;
import org.headrace.api.solver.Status;
import org.headrace.testkit.TestServices;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Warm starts on a plan that rolls forward, against cold solves, which take the other method. */
class RollingTest {
  private static final int STEPS = 24;
  private static final int[] VARIABLE_FROM = shifted(2);
  private static final int[] ROW_FROM = shifted(2);

  private static int[] shifted(int perStep) {
    return IntStream.range(0, perStep * STEPS)
        .map(k -> k + perStep < perStep * STEPS ? k + perStep : k)
        .toArray();
  }

  private static Solver solver() {
    SolverFactory factory = new SparseSolverFactory();
    return factory.create(TestServices.of().settings(factory));
  }

  /** A small pool that sells at a swinging price, within a ramp. */
  private static ProblemBuilder plan(int now, double curvature, double inflow) {
    ProblemBuilder plan = new ProblemBuilder();
    for (int k = 0; k < STEPS; k++) {
      int release = plan.addVariable("release", "", k, 0, 10);
      int storage = plan.addVariable("storage", "", k, 0, 12);
      double arriving = inflow + (k == 0 ? 6 : 0);
      int balance = plan.addRow("balance", "", k, arriving, arriving);
      int ramp = plan.addRow("ramp", "", k, -4, k == 0 ? 10 : 4);
      plan.addTerm(balance, storage, 1);
      plan.addTerm(balance, release, 1);
      plan.addTerm(ramp, release, 1);
      if (k > 0) {
        plan.addTerm(balance, storage - 2, -1);
        plan.addTerm(ramp, release - 2, -1);
      }
      plan.addCost(release, -30 - 20 * Math.sin((now + k) / 2.3));
      plan.addSquare(release, 0, curvature);
    }
    return plan;
  }

  /** The run is long enough for its pattern to be analysed a second time. */
  @ParameterizedTest
  @ValueSource(doubles = {0, 0.01, 1})
  void nearlyEveryIntervalTakesOneOrTwoFactorisations(double curvature) {
    Solver rolling = solver();
    int quick = 0;
    for (int now = 0; now < 300; now++) {
      Problem plan = plan(now, curvature, 4);
      Solution warm = rolling.solveNext(plan, VARIABLE_FROM, ROW_FROM);
      assertEquals("optimal", warm.outcome());
      assertEquals(solver().solve(plan).objective(), warm.objective(), 1e-4);
      assertTrue(Residuals.infeasibility(plan, warm::value) <= 1e-8);
      assertTrue(Residuals.suboptimality(plan, warm::value, warm::multiplier) <= 1e-7);
      quick += warm.iterations() <= 2 ? 1 : 0;
    }
    assertTrue(quick >= 270, quick + " of 300");
  }

  /**
   * The two rows are so nearly the same that they hold x and y at 1 only with multipliers of about
   * the cost over their difference.
   */
  @Test
  void hugeMultipliersThatKeepChangingNeedNoInteriorPoint() {
    Solver rolling = solver();
    int factorisations = 0;
    for (int now = 0; now < 12; now++) {
      ProblemBuilder problem = new ProblemBuilder();
      int x = problem.addVariable("x", "", 0, 0, 2);
      int y = problem.addVariable("y", "", 0, 0, 2);
      for (double slope : new double[] {1, 1 + 3e-4}) {
        int row = problem.addRow("row", "", 0, 1 + slope, 1 + slope);
        problem.addTerm(row, x, 1);
        problem.addTerm(row, y, slope);
      }
      problem.addSquare(x, now % 3, 1);
      problem.addSquare(y, 0, 1);
      Solution answer = rolling.solveNext(problem, new int[] {0, 1}, new int[] {0, 1});
      assertEquals("optimal", answer.outcome());
      assertEquals(1, answer.value(x), 1e-4);
      factorisations += now > 1 ? answer.iterations() : 0;
    }
    assertEquals(10, factorisations);
  }

  @Test
  void aSolverThatIsKeptHonoursBoundsThatItsFirstProblemLacked() {
    ProblemBuilder loose = plan(0, 0, 4);
    for (int k = 0; k < STEPS; k++) {
      loose.setRowBounds(2 * k + 1, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    }
    Solver kept = solver();
    double withoutRamps = kept.solve(loose).objective();
    Problem plan = plan(0, 0, 4);
    Solution answer = kept.solve(plan);
    assertTrue(answer.objective() > withoutRamps + 0.1);
    assertTrue(Residuals.infeasibility(plan, answer::value) <= 1e-8);
    assertTrue(Residuals.suboptimality(plan, answer::value, answer::multiplier) <= 1e-7);
  }

  @Test
  void aFloodThatThePoolCannotPassIsInfeasibleFromAWarmStartToo() {
    Solver rolling = solver();
    rolling.solve(plan(0, 1, 4));
    Solution flood = rolling.solveNext(plan(1, 1, 11), VARIABLE_FROM, ROW_FROM);
    assertEquals(Status.INFEASIBLE, flood.status());
  }
}
