package org.headrace.model.hydraulics;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.headrace.api.BadInputException;
import org.headrace.api.model.Hydraulics;
import org.headrace.api.model.Simulation;
import org.headrace.api.option.Node;
import org.headrace.api.option.Settings;
import org.headrace.api.river.Quantity;
import org.headrace.api.river.River;
import org.headrace.api.river.Trajectory;
import org.headrace.testkit.HydraulicsContract;
import org.headrace.testkit.TestNotes;
import org.headrace.testkit.TestServices;
import org.junit.jupiter.api.Test;

class MuskingumHydraulicsTest extends HydraulicsContract {
  private static final River TWO_HOURS = Reaches.pair(Duration.ofHours(2));
  private final TestNotes notes = new TestNotes();

  @Override
  protected Hydraulics hydraulics(River river) {
    return muskingum(river, Node.map());
  }

  @Test
  void aFloodFollowsTheTextbookRecursionTakenInSmallSteps() {
    double k = 7200;
    double x = 0.2;
    double denominator = 2 * k * (1 - x) + 1;
    double c0 = (1 - 2 * k * x) / denominator;
    double c1 = (1 + 2 * k * x) / denominator;
    double[] flood = {100, 300, 680, 500, 400, 310, 230, 100, 100};
    double[] expected = new double[flood.length];
    double before = 100;
    double out = 100;
    for (int second = 0; second < 3600 * flood.length; second++) {
      double now = flood[second / 3600];
      out = c0 * now + c1 * before + (1 - c0 - c1) * out;
      expected[second / 3600] += out / 3600;
      before = now;
    }
    Simulation run = hydraulics(TWO_HOURS).start(Reaches.releasing(100));
    assertArrayEquals(expected, Reaches.arrivals(run, 3600, flood), 0.01);
    assertEquals("", notes.text());
  }

  @Test
  void aReachTakesItsOwnParametersOverTheRivers() {
    Node own = Node.map().with("storage-time", "1 h").with("weighting", "0");
    Hydraulics reservoir = muskingum(TWO_HOURS, reaches("UP", own));
    // A linear reservoir passes 1/e of a new flow over its first time constant.
    double[] arrivals = Reaches.arrivals(reservoir.start(Reaches.releasing(0)), 3600, 100);
    assertEquals(100 / Math.E, arrivals[0], 1e-9);
  }

  @Test
  void aRunStartedMidwayHoldsTheWaterThatTheReachHeld() {
    Hydraulics hydraulics = hydraulics(TWO_HOURS);
    Trajectory past = hydraulics.route(Reaches.releases(TWO_HOURS, List.of(3600, 1800, 600)));
    double lost = (100 - past.get(0, Quantity.FOREBAY)[3]) * 1e6;
    double delivered = (past.get(1, Quantity.FOREBAY)[3] - 50) * 1e6;
    assertEquals(lost - delivered, hydraulics.start(past.stateAt(3)).inTransit(1), 1e-3 * lost);
  }

  @Test
  void aNegativeArrivalIsReported() {
    double[] arrivals = Reaches.arrivals(hydraulics(TWO_HOURS).start(Reaches.releasing(0)), 1, 80);
    assertEquals(-80 * 0.2 / 0.8, arrivals[0], 0.01);
    assertTrue(notes.text().contains("outflow of UP"), notes.text());
  }

  @Test
  void parametersForAPlantWithNoReachAreRefused() {
    BadInputException error =
        assertThrows(
            BadInputException.class, () -> muskingum(TWO_HOURS, reaches("DOWN", Node.map())));
    assertTrue(error.toString().contains("plant DOWN has no reach below it"));
  }

  @Property(seed = "1", tries = 100)
  void aPlanAccountsForAllWaterAtAnyParametersAndSteps(
      @ForAll @IntRange(max = 20_000) int storageSeconds,
      @ForAll @DoubleRange(max = 0.5) double weighting,
      @ForAll @Size(min = 1, max = 12) List<@IntRange(min = 1, max = 7200) Integer> seconds) {
    River river = Reaches.pair(Duration.ofSeconds(storageSeconds));
    Reaches.assertPlanMatchesSimulation(
        muskingum(river, Node.map().with("weighting", weighting)),
        Reaches.releases(river, seconds));
  }

  private static Node reaches(String plant, Node own) {
    return Node.map().with("reaches", Node.map().with(plant, own));
  }

  private Hydraulics muskingum(River river, Node options) {
    MuskingumHydraulics factory = new MuskingumHydraulics();
    return factory.create(
        river, Settings.read(factory.options(), options, TestServices.of()), notes);
  }
}
