package org.headrace.model.inflow;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Month;
import java.util.List;
import org.headrace.api.BadInputException;
import org.headrace.api.Source;
import org.headrace.api.inflow.InflowModel;
import org.headrace.api.inflow.InflowModelFactory;
import org.headrace.api.inflow.InflowRecord;
import org.headrace.api.inflow.InflowStatistics;
import org.headrace.api.inflow.MonthlyFlows;
import org.headrace.testkit.InflowModelContract;
import org.headrace.testkit.TestNotes;
import org.junit.jupiter.api.Test;

class LognormalInflowTest extends InflowModelContract {
  @Override
  protected InflowModelFactory factory() {
    return new LognormalInflow();
  }

  @Test
  void theMedianAndOneDeviationFollowFromTheMoments() {
    // m = 100 and v = 2500: mu = ln(10000 / sqrt(12500)) = 4.49360, sigma = sqrt(ln 1.25) =
    // 0.47238.
    InflowRecord record = Given.record(100, 50, 0, 0);
    Lognormal flow = Lognormal.fit(record, record.statistics(), 0, Month.MAY);
    assertEquals(4.49360, Math.log(flow.flow(0)), 1e-5);
    assertEquals(4.49360 + 0.47238, Math.log(flow.flow(1)), 1e-5);
  }

  @Test
  void keepsTheDeviationAndDropsEveryCorrelation() {
    InflowModel model = factory().fit(Given.record(100, 50, 0.8, 0.7), settings(), new TestNotes());
    InflowStatistics drawn = InflowStatistics.of(model.draw(Month.APRIL, 2, 20_000, 1));
    assertEquals(50, drawn.deviation(0, Month.MAY), 1.5);
    assertEquals(0, drawn.persistence(0, Month.MAY), 0.03);
    assertEquals(0, drawn.correlation(0, 1, Month.MAY), 0.03);
  }

  @Test
  void aShortRecordIsRefusedWithItsLength() {
    InflowRecord record =
        InflowRecord.of(List.of("A"), MonthlyFlows.of(Month.JANUARY, new double[30]), Source.NONE);
    String message =
        assertThrows(
                BadInputException.class, () -> factory().fit(record, settings(), new TestNotes()))
            .getMessage();
    assertTrue(message.contains("A is too short to fit: it has July in 2 years"), message);
  }

  @Test
  void aNegativeMeanIsRefusedWithItsSize() {
    InflowRecord record = Given.record(-4, 2, 0, 0);
    String message =
        assertThrows(
                BadInputException.class, () -> factory().fit(record, settings(), new TestNotes()))
            .getMessage();
    assertTrue(message.contains("mean of -4.000 m3/s"), message);
  }
}
