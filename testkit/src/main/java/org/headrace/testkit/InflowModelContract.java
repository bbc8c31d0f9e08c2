package org.headrace.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Month;
import java.util.List;
import java.util.Random;
import org.headrace.api.BadInputException;
import org.headrace.api.Source;
import org.headrace.api.inflow.InflowModel;
import org.headrace.api.inflow.InflowModelFactory;
import org.headrace.api.inflow.InflowRecord;
import org.headrace.api.inflow.InflowStatistics;
import org.headrace.api.inflow.MonthlyFlows;
import org.headrace.api.option.Settings;
import org.junit.jupiter.api.Test;

/** What every inflow model must do. Extend it, and name the factory. */
public abstract class InflowModelContract {
  private static final int YEARS = 200;
  private static final int WET = 0;
  private static final int DRY = 1;
  private static final double STEADY_FLOW = 7;

  protected abstract InflowModelFactory factory();

  /** The options to fit with; the defaults, unless overridden. */
  protected Settings settings() {
    return TestServices.of().settings(factory());
  }

  /** The synthetic wet site has a mean of 100 m3/s in January, rising by 20 a month. */
  private static double wetMean(Month month) {
    return 80 + 20.0 * month.getValue();
  }

  /** The dry site has no flow in February, and the same flow every March. */
  private InflowModel fit(int months) {
    Random random = new Random(1);
    double[][] flows = new double[2][months];
    for (int step = 0; step < months; step++) {
      Month month = Month.JANUARY.plus(step);
      flows[WET][step] = wetMean(month) * (0.5 + random.nextDouble());
      flows[DRY][step] =
          switch (month) {
            case FEBRUARY -> 0;
            case MARCH -> STEADY_FLOW;
            default -> 10 * random.nextDouble();
          };
    }
    flows[WET][months / 2] = Double.NaN;
    InflowRecord record =
        InflowRecord.of(List.of("WET", "DRY"), MonthlyFlows.of(Month.JANUARY, flows), Source.NONE);
    return factory().fit(record, settings(), new TestNotes());
  }

  private static void assertWhole(
      List<MonthlyFlows> replicates, Month first, int months, int count) {
    assertTrue(
        !replicates.isEmpty() && replicates.size() <= count, "from 1 to " + count + " replicates");
    for (MonthlyFlows replicate : replicates) {
      assertEquals(first, replicate.month(0));
      assertEquals(months, replicate.months());
      assertEquals(2, replicate.sites());
      for (int step = 0; step < months; step++) {
        assertTrue(
            Double.isFinite(replicate.flow(WET, step) + replicate.flow(DRY, step)), "finite flows");
      }
    }
  }

  @Test
  public void drawsTheMonthsAskedForWithoutGaps() {
    assertWhole(fit(12 * YEARS).draw(Month.APRIL, 30, YEARS, 1), Month.APRIL, 30, YEARS);
  }

  @Test
  public void theSeedAloneDecidesTheReplicates() {
    InflowModel model = fit(12 * YEARS);
    List<MonthlyFlows> first = model.draw(Month.APRIL, 12, 5, 1);
    assertNotEquals(first, model.draw(Month.APRIL, 12, 5, 2));
    assertEquals(first, model.draw(Month.APRIL, 12, 5, 1));
    assertEquals(first, fit(12 * YEARS).draw(Month.APRIL, 12, 5, 1));
  }

  @Test
  public void keepsEachMonthsMean() {
    InflowStatistics drawn = InflowStatistics.of(fit(12 * YEARS).draw(Month.JULY, 12, 1000, 1));
    for (Month month : Month.values()) {
      assertEquals(wetMean(month), drawn.mean(WET, month), 0.1 * wetMean(month), month.name());
    }
  }

  @Test
  public void keepsAMonthWithNoFlowAndOneWithNoVariance() {
    for (MonthlyFlows replicate : fit(12 * YEARS).draw(Month.FEBRUARY, 2, 20, 1)) {
      assertEquals(0, replicate.flow(DRY, 0), 1e-9);
      assertEquals(STEADY_FLOW, replicate.flow(DRY, 1), 1e-9);
    }
  }

  @Test
  public void continuesFromAnObservedMonthWithNoFlow() {
    MonthlyFlows observed =
        MonthlyFlows.of(Month.APRIL, new double[] {150, 0}, new double[] {3, 0});
    assertWhole(fit(12 * YEARS).drawAfter(observed, 10, 5, 1), Month.JUNE, 10, 5);
  }

  @Test
  public void refusesARecordOfHalfAYear() {
    assertThrows(BadInputException.class, () -> fit(6).draw(Month.JANUARY, 12, 5, 1));
  }
}
