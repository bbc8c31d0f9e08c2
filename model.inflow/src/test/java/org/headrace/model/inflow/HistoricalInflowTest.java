package org.headrace.model.inflow;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.time.Month;
import java.util.List;
import java.util.stream.IntStream;
import org.headrace.api.BadInputException;
import org.headrace.api.Source;
import org.headrace.api.inflow.InflowModel;
import org.headrace.api.inflow.InflowModelFactory;
import org.headrace.api.inflow.InflowRecord;
import org.headrace.api.inflow.MonthlyFlows;
import org.headrace.testkit.InflowModelContract;
import org.headrace.testkit.TestNotes;
import org.junit.jupiter.api.Test;

class HistoricalInflowTest extends InflowModelContract {
  @Override
  protected InflowModelFactory factory() {
    return new HistoricalInflow();
  }

  /** Five years from January, in which each flow is its step, and the second June is missing. */
  private InflowModel counting() {
    double[] flows = IntStream.range(0, 60).asDoubleStream().toArray();
    flows[17] = Double.NaN;
    InflowRecord record =
        InflowRecord.of(List.of("A"), MonthlyFlows.of(Month.JANUARY, flows), Source.NONE);
    return factory().fit(record, settings(), new TestNotes());
  }

  private static List<Double> firstFlows(List<MonthlyFlows> years) {
    return years.stream().map(year -> year.flow(0, 0)).toList();
  }

  @Test
  void givesEachWholeYearOnceAndInOrder() {
    assertEquals(List.of(3.0, 27.0, 39.0), firstFlows(counting().draw(Month.APRIL, 12, 30, 1)));
  }

  @Test
  void runsOfSeveralYearsShareNoMonth() {
    assertEquals(List.of(24.0), firstFlows(counting().draw(Month.JANUARY, 24, 30, 1)));
  }

  @Test
  void aForecastDrawsOnlyOnTheYearsThatTheSeedChose() {
    List<MonthlyFlows> chosen = counting().draw(Month.JANUARY, 12, 2, 5);
    List<MonthlyFlows> later =
        counting().drawAfter(MonthlyFlows.of(Month.JANUARY, new double[4]), 8, 2, 5);
    assertEquals(chosen.stream().map(year -> year.slice(4, 12)).toList(), later);
  }

  @Test
  void statisticsAloneAreRefused() {
    assertThrows(
        BadInputException.class,
        () -> factory().fit(Given.record(1, 1, 0, 0), settings(), new TestNotes()));
  }
}
