package org.headrace.study.calibration;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;

class ScoreTest {
  private static final double[] RECORDED = {10, 20, 30, 1000};
  private static final double[] MODELLED = {11, 22, 28, 0};

  @Test
  void onlyTheCountedRowsAreScored() {
    Score score = Score.of(MODELLED, RECORDED, row -> row < 3);
    assertEquals(3, score.rows());
    assertEquals(Math.sqrt(3), score.rmse(), 1e-12);
    assertEquals(1.0 / 3, score.bias(), 1e-12);
    assertEquals(1 - 9.0 / 200, score.explained(), 1e-12);
  }

  @Test
  void noRowsOrNoSpreadGiveNoFigure() {
    assertEquals(Double.NaN, Score.of(MODELLED, RECORDED, row -> false).rmse());
    assertEquals(Double.NaN, Score.of(MODELLED, RECORDED, row -> row == 0).explained());
  }
}
