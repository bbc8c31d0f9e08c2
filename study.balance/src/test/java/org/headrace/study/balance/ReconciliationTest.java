package org.headrace.study.balance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.headrace.api.RunFailedException;
import org.headrace.api.model.Hydraulics;
import org.headrace.api.river.Quantity;
import org.headrace.api.river.Trajectory;
import org.junit.jupiter.api.Test;

class ReconciliationTest {
  private static final Hydraulics SOUND = OnePool.leaking(0);
  private static final Trajectory MEASURED =
      OnePool.withLevels(OnePool.flows(OnePool.PLANT, 100, 150), 100, 100.07, 100.04);
  private static final Trajectory CORRECTED = OnePool.flows(OnePool.PLANT, 0, 200);

  @Test
  void scoresCompareTheAnswerWithTheRecords() {
    Reconciliation found =
        Reconciliation.checked(
            "trial", MEASURED, OnePool.withLevels(CORRECTED, 100, 100.1, 100), SOUND);
    assertEquals(0.05 / Math.sqrt(2), found.forebayRmse(0), 1e-9);
    assertEquals(-0.04, found.endError(0), 1e-9);
    assertEquals(-25, found.meanCorrection(0, Quantity.OUTFLOW), 1e-9);
    assertEquals(4, found.rampingRatio(0), 1e-9);
    assertTrue(found.corrects(0, Quantity.OUTFLOW));
    assertFalse(found.corrects(0, Quantity.INFLOW));
  }

  @Test
  void anEstimatorThatClaimsLevelsItsFlowsDoNotGiveFails() {
    for (double claimed : new double[] {100.07, Double.NaN}) {
      Trajectory answer = OnePool.withLevels(CORRECTED, 100, claimed, 100);
      String message =
          assertThrows(
                  RunFailedException.class,
                  () -> Reconciliation.checked("trial", MEASURED, answer, SOUND))
              .getMessage();
      assertTrue(message.contains("A at 2024-01-01T01:00:00Z"), message);
    }
  }
}
