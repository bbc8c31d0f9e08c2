package org.headrace.planner;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import org.headrace.api.control.NoPlanException;
import org.headrace.api.control.Plan;
import org.headrace.api.control.Planner;
import org.headrace.api.river.Limit;
import org.headrace.api.river.Quantity;
import org.headrace.testkit.TestCascade;
import org.headrace.testkit.TestOutlook;
import org.junit.jupiter.api.Test;

/** Limits that give way in closed loop, where each plan learns from the last. */
class RelaxationTest {
  /** More rounds than a breach is remembered for. */
  private static final int MANY = 30;

  private static final double FULL = 400 * TestCascade.PRODUCTIVITY;

  /** The objective would rather keep the water for the last hour. */
  private final Planner planner =
      Desk.planner(
          Desk.river(
              Desk.pool()
                  .limit(
                      Quantity.OUTFLOW,
                      Limit.between(200, Double.POSITIVE_INFINITY).withPriority(2))),
          Desk.passing(0, 1, 1000));

  private Plan replan(double inflow, double load, int times) throws NoPlanException {
    for (int time = 1; time < times; time++) {
      replan(inflow, load, 1);
    }
    return planner.replan(Desk.HOURS, TestOutlook.of(inflow, load, 99.5), 1, false);
  }

  /**
   * The half metre in the pool is 50 m3/s for an hour, and a breach is put off if it can be. The
   * millionth of room on a breach of 250 m3/s can move 0.0075 m3/s by an hour.
   */
  private static void assertDrains(Plan plan, Quantity flow) {
    assertArrayEquals(new double[] {150, 100, 100}, plan.course().get(0, flow), 0.01);
  }

  @Test
  void everyPlanBreachesLeastWhateverTheObjectiveWants() throws NoPlanException {
    for (int time = 0; time < MANY; time++) {
      assertDrains(replan(100, Double.NaN, 1), Quantity.OUTFLOW);
    }
  }

  @Test
  void aLoadThatHasLongBeenMetGivesWayWhenItMust() throws NoPlanException {
    Plan met = replan(100, FULL / 8, MANY);
    assertArrayEquals(
        new double[] {FULL / 8, FULL / 8, FULL / 8}, met.course().get(0, Quantity.POWER), 1e-6);
    assertDrains(replan(100, FULL, 1), Quantity.TURBINE);
  }

  @Test
  void aLimitIsKeptAsSoonAsItCanBeAndLaterBecomesPlainAgain() throws NoPlanException {
    List<Integer> variables = new ArrayList<>();
    planner.showing(problem -> variables.add(problem.variables()));
    replan(200, Double.NaN, 1);
    int plain = variables.get(0);
    replan(100, Double.NaN, 3);
    assertTrue(variables.get(variables.size() - 1) > plain);
    Desk.assertPlanned(replan(200, Double.NaN, 1), Quantity.OUTFLOW, 200, 200, 250);
    replan(200, Double.NaN, MANY);
    assertEquals(plain, variables.get(variables.size() - 1));
  }
}
