package org.headrace.study.calibration.unit;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.math3.stat.regression.OLSMultipleLinearRegression;
import org.junit.jupiter.api.Test;

class StepTest {
  /** Daily rows of flow = 2 + 4 gate sqrt(2 g head) + noise, which keeps this share of itself. */
  private static List<UnitRow> rows(long seed, int days, double persistence) {
    Random random = new Random(seed);
    List<UnitRow> rows = new ArrayList<>();
    double noise = 0;
    for (int day = 0; day < days; day++) {
      noise = persistence * noise + random.nextGaussian();
      double gate = 0.3 + 0.7 * random.nextDouble();
      double head = 30 + 20 * random.nextDouble();
      rows.add(
          new UnitRow(
              86_400L * day,
              86_400.0 * day,
              gate,
              head,
              2 + 4 * gate * Math.sqrt(2 * 9.81 * head) + noise,
              1));
    }
    return rows;
  }

  private static Step fit(List<UnitRow> rows) {
    return Step.fit("the flow of unit G1", rows, "the gate", UnitRow::gatedSpeed, UnitRow::flow);
  }

  @Property(seed = "11", tries = 20)
  void coefficientsAgreeWithCommonsMath(@ForAll long seed) {
    List<UnitRow> rows = rows(seed, 60, 0);
    OLSMultipleLinearRegression peer = new OLSMultipleLinearRegression();
    peer.newSampleData(
        rows.stream().mapToDouble(UnitRow::flow).toArray(),
        rows.stream()
            .map(row -> new double[] {row.gatedSpeed(), row.elapsed() / 1e6})
            .toArray(double[][]::new));
    Step step = fit(rows);
    assertArrayEquals(
        peer.estimateRegressionParameters(),
        new double[] {step.constant().value(), step.slope().value(), step.drift().value() * 1e6},
        1e-9);
  }

  @Test
  void theSerialErrorFindsFarFewerFalseDriftsInPersistentNoise() {
    int ordinary = 0;
    int serial = 0;
    for (int seed = 0; seed < 200; seed++) {
      Coefficient drift = fit(rows(seed, 500, 0.8)).drift();
      ordinary += drift.significance(drift.error()) < 0.05 ? 1 : 0;
      serial += drift.interval().contains(0) ? 0 : 1;
    }
    // The true error is three times the ordinary one, so half of those tests should fire.
    assertEquals(100, ordinary, 25);
    assertTrue(serial <= 30, serial + " of 200");
  }

  @Test
  void neweyWestWeighsEachLagByBartlett() {
    // Squares sum to 14, lag-one products to -8 at weight 2/3, and lag-two to 3 at weight 1/3.
    assertEquals(
        Math.sqrt(14 - 2 * 8 * 2 / 3.0 + 2 * 3 / 3.0),
        NeweyWest.error(new double[] {1, -2, 3}, 3),
        1e-12);
  }

  @Test
  void significanceFollowsStudentsTable() {
    Coefficient coefficient = new Coefficient(2.228, 1, 0.5, 10);
    assertEquals(0.05, coefficient.significance(1), 1e-4);
    assertEquals(0, coefficient.interval().min(), 1e-3);
  }

  @Test
  void aRandomSplitFollowsItsSeedAndATimeSplitHoldsOutTheEnd() {
    List<UnitRow> rows = rows(1, 100, 0);
    assertEquals(rows.subList(80, 100), new Split(false, 0.2, 1).apply(rows).heldOut());
    Split.Parts parts = new Split(true, 0.2, 1).apply(rows);
    assertEquals(20, parts.heldOut().size());
    assertTrue(Collections.disjoint(parts.fitted(), parts.heldOut()));
    assertEquals(parts, new Split(true, 0.2, 1).apply(rows));
    assertNotEquals(parts, new Split(true, 0.2, 2).apply(rows));
  }
}
