package org.headrace.model.inflow;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Month;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.headrace.api.inflow.InflowModel;
import org.headrace.api.inflow.InflowModelFactory;
import org.headrace.api.inflow.InflowRecord;
import org.headrace.api.inflow.InflowStatistics;
import org.headrace.api.inflow.MonthlyFlows;
import org.headrace.testkit.InflowModelContract;
import org.headrace.testkit.TestNotes;
import org.junit.jupiter.api.Test;

class CorrelatedInflowTest extends InflowModelContract {
  private final TestNotes notes = new TestNotes();

  @Override
  protected InflowModelFactory factory() {
    return new CorrelatedInflow();
  }

  private InflowModel fit(InflowRecord record) {
    return factory().fit(record, settings(), notes);
  }

  @Test
  void keepsBothCorrelationsFromTheFirstMonthOn() {
    InflowStatistics drawn =
        InflowStatistics.of(fit(Given.record(100, 50, 0.8, 0.7)).draw(Month.APRIL, 2, 20_000, 1));
    assertEquals(50, drawn.deviation(1, Month.APRIL), 1.5);
    assertEquals(0.7, drawn.correlation(0, 1, Month.APRIL), 0.015);
    assertEquals(0.7, drawn.correlation(0, 1, Month.MAY), 0.015);
    assertEquals(0.8, drawn.persistence(1, Month.MAY), 0.015);
    assertEquals("", notes.text());
  }

  @Test
  void aDryMonthLowersTheForecastByTheConditionalMean() {
    // Scores correlate at ln 1.2 / ln 1.25 = 0.81706; a flow of 50 has the score -1.23116. The mean
    // after it is exp(4.49360 - 0.47238 * 0.81706 * 1.23116 + 0.22314 * (1 - 0.81706^2) / 2) =
    // 57.71.
    MonthlyFlows dry = MonthlyFlows.of(Month.APRIL, new double[] {50}, new double[] {50});
    List<MonthlyFlows> next = fit(Given.record(100, 50, 0.8, 0.7)).drawAfter(dry, 1, 20_000, 1);
    assertEquals(57.71, InflowStatistics.of(next).mean(0, Month.MAY), 0.4);
  }

  @Test
  void correlationsThatCannotHoldTogetherAreWeakenedAndTheDeviationIsKept() {
    InflowModel model = fit(Given.record(100, 50, new double[] {0.95, 0}, 0.9));
    InflowStatistics drawn = InflowStatistics.of(model.draw(Month.APRIL, 3, 20_000, 1));
    assertEquals(50, drawn.deviation(0, Month.JUNE), 1.5);
    assertEquals(50, drawn.deviation(1, Month.JUNE), 1.5);
    assertTrue(notes.text().contains("weakened"), notes.text());
  }

  @Test
  void aCorrelationThatIsNotGivenIsNamed() {
    fit(Given.record(100, 50, 0.5, Double.NaN));
    assertTrue(notes.text().contains("the correlation of A with B"), notes.text());
  }

  @Property(seed = "7", tries = 60)
  void anyStatisticsGiveFinitePositiveFlows(
      @ForAll @DoubleRange(min = 0, max = 500) double deviation,
      @ForAll @DoubleRange(min = -1, max = 1) double persistence,
      @ForAll @DoubleRange(min = -1, max = 1) double correlation) {
    MonthlyFlows drawn =
        fit(Given.record(100, deviation, persistence, correlation))
            .draw(Month.MAY, 24, 1, 1)
            .get(0);
    for (int step = 0; step < drawn.months(); step++) {
      assertTrue(drawn.flow(1, step) > 0 && Double.isFinite(drawn.flow(1, step)));
    }
  }
}
