package com.example.powerlaw;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.headrace.api.model.TailraceFactory;
import org.headrace.api.records.Observations;
import org.headrace.api.records.Observations.Column;
import org.headrace.testkit.TailraceContract;
import org.headrace.testkit.TestFitting;
import org.junit.jupiter.api.Test;

class PowerLawTest extends TailraceContract {
  @Override
  protected TailraceFactory factory() {
    return new PowerLawFactory();
  }

  @Test
  void aSquareRootRatingIsRecovered() {
    Observations rows =
        TestFitting.syntheticRows(4, false)
            .with(Column.OUTFLOW, new double[] {250, 1000, 4000, 9000})
            .with(Column.TAILWATER, new double[] {101, 102, 104, 106});
    assertEquals(108, fit(rows).level(16_000, Double.NaN, Double.NaN), 1e-9);
  }
}
