package org.headrace.study.operation.backcast;

import static org.headrace.testkit.TestCascade.PRODUCTIVITY;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.headrace.api.control.Plan;
import org.headrace.api.model.RiverModel;
import org.headrace.api.river.Quantity;
import org.headrace.study.operation.loop.Breach;
import org.headrace.study.operation.loop.ClosedLoop;
import org.headrace.study.operation.loop.Conditions;
import org.headrace.study.operation.loop.Run;
import org.headrace.testkit.TestCascade;
import org.junit.jupiter.api.Test;

class ClosedLoopTest {
  private final RiverModel two = TestCascade.twoPlants();

  @Property(seed = "3", tries = 60)
  void anyBasepointsMeetTheLoadWithinTheLimits(
      @ForAll @IntRange(max = 400) int upper,
      @ForAll @IntRange(max = 400) int lower,
      @ForAll @IntRange(min = 10, max = 250) int load) {
    Run run =
        ClosedLoop.follow(
            two,
            Steady.conditions(150, load, 100, 100),
            Plan.ofBasepoints(Steady.course(two, upper, lower)));
    assertEquals(0, run.maxLoadError(), 1e-5);
    assertEquals(List.of(), run.breaches());
    assertEquals(0, run.balanceError(), 1e-9);
  }

  @Test
  void plantsOfOneSizeShareAnErrorEqually() {
    Run run =
        ClosedLoop.follow(
            two,
            Steady.conditions(100, 340 * PRODUCTIVITY, 100, 100),
            Plan.ofBasepoints(Steady.course(two, 100, 200)));
    assertEquals(120, run.course().get(0, Quantity.TURBINE)[0], 1e-5);
    assertEquals(220, run.course().get(1, Quantity.TURBINE)[0], 1e-5);
    assertEquals((800 - 340) * PRODUCTIVITY, run.upReserve()[0], 1e-5);
    assertEquals(340 * PRODUCTIVITY, run.downReserve()[0], 1e-5);
  }

  @Test
  void aFullPoolSpillsWhatTheLoadCannotTake() {
    RiverModel one = TestCascade.of(TestCascade.plant("A", 1e6).build());
    Run run =
        ClosedLoop.follow(
            one,
            Steady.conditions(300, 102 * PRODUCTIVITY, 101),
            Plan.ofBasepoints(Steady.course(one, 100)));
    assertEquals(100, run.course().get(0, Quantity.TURBINE)[20], 1e-5);
    assertEquals(200, run.course().get(0, Quantity.SPILL)[20], 1e-5);
  }

  @Test
  void aBreachHasItsPlantLimitTimeAndSize() {
    Run run =
        ClosedLoop.follow(
            two, Steady.conditions(100, 0, 100, 100), Plan.ofFlows(Steady.course(two, 300, 100)));
    // 200 m3/s raises 2 km2 by 6 cm in each step: over 101 m at the 17th, and 102.16 m at the 36th.
    Breach breach = run.breaches().get(0);
    assertEquals(
        List.of("DOWN", "forebay.max", Steady.GRID.time(17), 1),
        List.of(breach.plant(), breach.limit(), breach.from(), run.breaches().size()));
    assertEquals(1.16, breach.size(), 1e-9);
  }

  @Test
  void theGainIsTheWaterLeftTimesWhatItMakesBelowLessTheEnergyNotMade() {
    Conditions conditions = Steady.conditions(100, 0, 100, 100);
    Run history = ClosedLoop.follow(two, conditions, Plan.ofFlows(Steady.course(two, 100, 100)));
    Run run = ClosedLoop.follow(two, conditions, Plan.ofFlows(Steady.course(two, 100, 50)));
    double stored = 2e6 * (run.course().get(1, Quantity.FOREBAY)[36] - 100) * PRODUCTIVITY / 3600;
    // The lower pool rises 1.5 cm in each step, so its mean head at the steps' starts is 50.2625 m.
    double notMade = 6 * PRODUCTIVITY * (100 - 50 * 50.2625 / 50);
    assertEquals(stored - notMade, new Score(history, run).gain(), 1e-6);
  }
}
