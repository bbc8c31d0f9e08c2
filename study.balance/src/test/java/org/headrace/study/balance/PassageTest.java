package org.headrace.study.balance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.headrace.api.RunFailedException;
import org.headrace.api.river.Trajectory;
import org.junit.jupiter.api.Test;

class PassageTest {
  private static final Trajectory FLOWS = OnePool.flows(OnePool.PLANT, 0, 300);

  @Test
  void theAuditFindsWaterThatTheHydraulicsLose() {
    assertEquals(0, Passage.of(OnePool.leaking(0), FLOWS).balanceError(0), 1e-9);
    assertEquals(-0.02, Passage.of(OnePool.leaking(10), FLOWS).balanceError(0), 1e-9);
  }

  @Test
  void aLevelThatIsNotFiniteFailsByPlantAndTime() {
    String message =
        assertThrows(RunFailedException.class, () -> Passage.of(OnePool.leaking(Double.NaN), FLOWS))
            .getMessage();
    assertTrue(message.contains("A at 2024-01-01T01:00:00Z"), message);
  }
}
