package org.headrace.study.operation.backcast;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;

class EstimateTest {
  @Test
  void anAlternatingSampleHasStudentsInterval() {
    // Mean 2, variance 4/3, and t = 3.182 for three degrees of freedom.
    assertEquals(
        2 + 3.182 * Math.sqrt(4.0 / 3 / 4), Estimate.of(new double[] {1, 3, 1, 3}).high(), 1e-3);
  }

  @Test
  void theSameValuesInRunsGiveAWiderInterval() {
    assertTrue(
        Estimate.of(new double[] {1, 1, 1, 3, 3, 3}).high()
            > Estimate.of(new double[] {1, 3, 1, 3, 1, 3}).high());
  }
}
