package org.headrace.study.calibration.routing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import org.headrace.api.river.Plant;
import org.headrace.testkit.TestNotes;
import org.junit.jupiter.api.Test;

class PoolOutcomeTest {
  private static final double LONGEST = 8 * 3600;
  private static final Estimate SETTLED = new Estimate(3600, 3300, 3900);

  private final TestNotes notes = new TestNotes();

  private PoolOutcome told(double correlation, Estimate travel, double weighting) {
    Estimate area = new Estimate(30e6, 29e6, 31e6);
    List<Estimate> muskingum = List.of(travel, new Estimate(weighting, 0, 0.5));
    PoolFit fit =
        new PoolFit(
            new PoolFit.Law(area, List.of(List.of(travel)), correlation, 0.05),
            new PoolFit.Law(area, List.of(muskingum), correlation, 0.05),
            2 * 86_400,
            1000,
            0,
            LONGEST);
    PoolOutcome outcome =
        new PoolOutcome(
            Plant.builder("LOW").build(),
            List.of(Plant.builder("UP").build()),
            100,
            Optional.of(fit),
            "");
    outcome.tell(notes);
    return outcome;
  }

  @Test
  void aFirmFitNeedsNoWarning() {
    PoolOutcome outcome = told(0.9, SETTLED, 0.2);
    assertEquals("firm", outcome.verdict());
    assertEquals(List.of(), outcome.unspreadReaches().toList());
    assertEquals("", notes.text());
  }

  @Test
  void aLevelThatHardlyFollowsItsFlowsIsWeak() {
    assertEquals("weak", told(0.4, SETTLED, 0.2).verdict());
    assertTrue(notes.text().contains("LOW follows its flows weakly (correlation 0.40)"));
  }

  @Test
  void aTravelTimeAtTheEndOfTheSearchIsNotSettled() {
    assertFalse(told(0.9, new Estimate(LONGEST, LONGEST - 600, LONGEST), 0.2).reachIsFirm(0));
    assertTrue(notes.text().contains("do not settle the travel time from UP to LOW"));
  }

  @Test
  void aWeightingAtItsBoundIsNamed() {
    assertEquals(List.of("UP"), told(0.9, SETTLED, 0.4999).unspreadReaches().toList());
  }
}
