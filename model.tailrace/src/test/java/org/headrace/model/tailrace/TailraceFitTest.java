package org.headrace.model.tailrace;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.headrace.api.BadInputException;
import org.headrace.api.model.Range;
import org.headrace.api.model.Tailrace;
import org.headrace.api.model.TailraceFactory;
import org.headrace.api.records.Observations;
import org.headrace.api.records.Observations.Column;
import org.headrace.testkit.TestFitting;
import org.headrace.testkit.TestServices;
import org.junit.jupiter.api.Test;

class TailraceFitTest {
  private static final Observations ROWS = TestFitting.syntheticRows(1000, true);

  private static TestFitting fitting(TailraceFactory factory, Observations rows) {
    return TestFitting.of(rows, TestServices.of().settings(factory));
  }

  private static Tailrace fit(TailraceFactory factory, Observations rows) {
    return factory.fit(fitting(factory, rows));
  }

  private static Observations with(Column column, IntToDoubleFunction value) {
    return ROWS.with(column, IntStream.range(0, ROWS.size()).mapToDouble(value).toArray());
  }

  private static String refusal(TailraceFactory factory, Observations rows) {
    return assertThrows(BadInputException.class, () -> fit(factory, rows)).getMessage();
  }

  @Test
  void backwaterRecoversTheLineThatMadeTheRows() {
    Tailrace model = fit(new BackwaterFactory(), ROWS);
    assertEquals(100 + 1.5 + 0.2, model.level(1000, 101, 0), 0.003);
    assertEquals(0.0015, model.perOutflow(1000, 100, 0), 1e-5);
    assertEquals(0.2, model.perDownstream(1000, 100, 0), 0.003);
  }

  @Test
  void encroachmentRecoversTwoRegimes() {
    Observations rows =
        with(
            Column.TAILWATER,
            row -> {
              double drop =
                  ROWS.get(Column.EARLIER_TAILWATER, row)
                      - ROWS.get(Column.EARLIER_DOWNSTREAM, row);
              double free = Math.max(0, Math.min(1, (drop - 1) / 1.5));
              double outflow = ROWS.get(Column.OUTFLOW, row);
              double pool = ROWS.get(Column.DOWNSTREAM, row) - 100;
              return 100
                  + free * (0.2 + 0.001 * outflow + 0.4 * pool)
                  + (1 - free) * (0.0008 * outflow + 0.7 * pool);
            });
    Tailrace model = fit(new EncroachmentFactory(), rows);
    assertEquals(100 + 0.8 + 0.35, model.level(1000, 100.5, 0), 0.02);
    assertEquals(100 + 0.2 + 1 + 0.2, model.level(1000, 100.5, 4), 0.02);
  }

  @Property(seed = "7")
  void anyRampDampsAChangeOfDrop(
      @ForAll @DoubleRange(min = -3, max = 3) double gap,
      @ForAll @DoubleRange(min = 0.01, max = 2) double width,
      @ForAll @DoubleRange(min = -1, max = 3) double drop) {
    Tailrace model =
        new EncroachmentTailrace(
            new LineTailrace(100, 1, 1000, 100, 0.9),
            new LineTailrace(100 + gap, 1, 1000, 100, 0.2),
            new Range(1, 1 + width));
    assertTrue(
        Math.abs(model.level(1000, 100, drop + 0.05) - model.level(1000, 100, drop)) < 0.75 * 0.05);
  }

  @Test
  void theLastPlantFallsBackToLinearAndSaysSo() {
    Observations rows = TestFitting.syntheticRows(100, false);
    TailraceFactory factory = new EncroachmentFactory();
    TestFitting fitting = fitting(factory, rows);
    assertEquals(
        fit(new LinearFactory(), rows).level(900, Double.NaN, Double.NaN),
        factory.fit(fitting).level(900, Double.NaN, Double.NaN));
    assertTrue(fitting.notes().text().contains("falls back to linear"));
  }

  @Test
  void rowsThatCannotSettleAFitAreRefusedByPlantAndCause() {
    assertTrue(
        refusal(new LinearFactory(), ROWS.where(row -> row < 3))
            .contains("plant UPPER: there are too few usable rows: 3"));
    assertTrue(
        refusal(new EncroachmentFactory(), with(Column.DOWNSTREAM, row -> 100.37))
            .contains("plant UPPER: the forebay below is constant"));
    assertTrue(
        refusal(
                new BackwaterFactory(),
                with(Column.DOWNSTREAM, row -> 99 + ROWS.get(Column.OUTFLOW, row) / 700))
            .contains("plant UPPER: the forebay below is collinear with outflow"));
  }

  @Test
  void aTableIsReadBetweenItsPointsAndBeyondItsEnds() {
    Tailrace table =
        new TableTailrace(
            new double[] {0, 100, 300},
            new double[] {10, 12},
            new double[][] {{10, 12}, {11, 12.4}, {12, 13}});
    assertEquals((11.5 + 12.7) / 2, table.level(200, 11, 0), 1e-12);
    assertEquals(13, table.level(500, 10, 0), 1e-12);
  }

  @Test
  void aFittedTableFollowsACurvedRating() {
    Tailrace table =
        fit(
            new TableFactory(),
            with(Column.TAILWATER, row -> 100 + 0.1 * Math.sqrt(ROWS.get(Column.OUTFLOW, row))));
    assertEquals(102, table.level(400, 100, 0), 0.03);
    assertEquals(104, table.level(1600, 100, 0), 0.03);
  }
}
