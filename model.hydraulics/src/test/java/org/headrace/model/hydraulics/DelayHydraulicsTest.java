package org.headrace.model.hydraulics;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.time.Duration;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.headrace.api.model.Hydraulics;
import org.headrace.api.model.Simulation;
import org.headrace.api.river.Quantity;
import org.headrace.api.river.River;
import org.headrace.api.river.RiverState;
import org.headrace.api.river.Trajectory;
import org.headrace.testkit.HydraulicsContract;
import org.headrace.testkit.TestHorizon;
import org.headrace.testkit.TestNotes;
import org.headrace.testkit.TestServices;
import org.junit.jupiter.api.Test;

class DelayHydraulicsTest extends HydraulicsContract {
  @Override
  protected Hydraulics hydraulics(River river) {
    DelayHydraulics delay = new DelayHydraulics();
    return delay.create(river, TestServices.of().settings(delay), new TestNotes());
  }

  @Test
  void aFractionalDelayIsSplitBetweenItsTwoSteps() {
    Simulation run = hydraulics(Reaches.pair(Duration.ofMinutes(75))).start(Reaches.releasing(0));
    assertArrayEquals(new double[] {0, 75, 25, 0}, Reaches.arrivals(run, 3600, 100, 0, 0, 0), 1e-9);
    assertEquals(50.36, run.forebay(1), 1e-12);
  }

  @Test
  void withNoDelayAReleaseArrivesInItsOwnStep() {
    Simulation run = hydraulics(Reaches.pair(Duration.ZERO)).start(Reaches.releasing(30));
    assertArrayEquals(new double[] {100, 0}, Reaches.arrivals(run, 60, 100, 0), 1e-9);
    assertEquals(0, run.inTransit(1));
  }

  @Test
  void releasesBeforeTheStartArriveInTheirOrder() {
    River river = Reaches.pair(Duration.ofMinutes(90));
    Hydraulics delay = hydraulics(river);
    // 3,600 s of 21 m3/s, then 1,800 s of 64 m3/s.
    RiverState state = delay.route(Reaches.releases(river, List.of(3600, 1800))).stateAt(2);
    Simulation run = delay.start(state);
    assertEquals(21 * 3600 + 64 * 1800, run.inTransit(1), 1e-6);
    assertArrayEquals(new double[] {21, 21, 64, 5}, Reaches.arrivals(run, 1800, 5, 5, 5, 5), 1e-9);

    Trajectory later = Reaches.releases(river, List.of(2700, 900, 2400, 600));
    Trajectory simulated = delay.route(later.toBuilder().start(state).build());
    TestHorizon horizon = TestHorizon.of(simulated);
    delay.linearise(horizon);
    assertArrayEquals(simulated.get(1, Quantity.FOREBAY), horizon.solveLevels()[1], 1e-9);
  }

  @Property(seed = "1", tries = 100)
  void aPlanAccountsForAllWaterAtAnyDelayAndSteps(
      @ForAll @IntRange(max = 20_000_000) int travelMillis,
      @ForAll @Size(min = 1, max = 12) List<@IntRange(min = 1, max = 7200) Integer> seconds) {
    River river = Reaches.pair(Duration.ofMillis(travelMillis));
    Reaches.assertPlanMatchesSimulation(hydraulics(river), Reaches.releases(river, seconds));
  }
}
