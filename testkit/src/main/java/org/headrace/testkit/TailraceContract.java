package org.headrace.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.headrace.api.model.Tailrace;
import org.headrace.api.model.TailraceFactory;
import org.headrace.api.records.Observations;
import org.headrace.api.records.Observations.Column;
import org.junit.jupiter.api.Test;

/** What every tailrace must do. Extend it, and name the factory. */
public abstract class TailraceContract extends PlantModelContract<Tailrace> {
  private static final double[] OUTFLOWS = {0, 333, 1111, 1999, 3000};
  private static final double[] POOLS = {97, 99.3, 100.9, 103};
  private static final double[] DROPS = {-1, 0.77, 1.93, 6};

  @Override
  protected abstract TailraceFactory factory();

  @Override
  final double[] predict(Tailrace model, Observations rows) {
    return IntStream.range(0, rows.size())
        .mapToDouble(
            row ->
                model.level(
                    rows.get(Column.OUTFLOW, row),
                    rows.get(Column.DOWNSTREAM, row),
                    rows.get(Column.EARLIER_TAILWATER, row)
                        - rows.get(Column.EARLIER_DOWNSTREAM, row)))
        .toArray();
  }

  @Override
  final Column response() {
    return Column.TAILWATER;
  }

  @Test
  public void slopesAgreeWithTheLevelsOnEitherSide() {
    Tailrace model = model();
    for (double outflow : Arrays.copyOfRange(OUTFLOWS, 1, OUTFLOWS.length)) {
      for (double pool : POOLS) {
        for (double drop : DROPS) {
          String where = outflow + " m3/s, pool at " + pool + " m, drop " + drop + " m";
          double perOutflow =
              model.level(outflow + 0.5, pool, drop) - model.level(outflow - 0.5, pool, drop);
          double perPool =
              (model.level(outflow, pool + 0.002, drop) - model.level(outflow, pool - 0.002, drop))
                  / 0.004;
          assertEquals(perOutflow, model.perOutflow(outflow, pool, drop), 1e-5, where);
          assertEquals(perPool, model.perDownstream(outflow, pool, drop), 1e-2, where);
        }
      }
    }
  }

  @Test
  public void fedItsOwnDropItSettlesAtOneLevelFromAnyStart() {
    Tailrace model = model();
    for (double outflow : OUTFLOWS) {
      for (double pool : POOLS) {
        double settled = feedBack(model, outflow, pool, 0, 101);
        assertTrue(Double.isFinite(settled), "a finite level at " + outflow + " m3/s");
        for (double drop : DROPS) {
          assertEquals(
              settled,
              feedBack(model, outflow, pool, drop, 100),
              1e-3,
              outflow + " m3/s, pool at " + pool + " m");
        }
      }
    }
  }

  private static double feedBack(
      Tailrace model, double outflow, double pool, double drop, int steps) {
    double level = pool + drop;
    for (int step = 0; step < steps; step++) {
      level = model.level(outflow, pool, level - pool);
    }
    return level;
  }

  @Test
  public void aPlantWithNoPoolBelowIsRefusedByNameOrGivesFiniteValues() {
    assertRefusedOrFinite(TestFitting.syntheticRows(ROWS, false));
  }
}
