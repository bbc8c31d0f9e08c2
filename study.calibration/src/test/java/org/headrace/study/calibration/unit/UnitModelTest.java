package org.headrace.study.calibration.unit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.headrace.api.BadInputException;
import org.headrace.api.series.Period;
import org.headrace.testkit.TestNotes;
import org.junit.jupiter.api.Test;

class UnitModelTest {
  private static final int DAY = 86_400;
  private static final Cleaning LENIENT = new Cleaning(0, 0, Double.POSITIVE_INFINITY, List.of());
  private static final Split BY_TIME = new Split(false, 0.2, 1);

  private final TestNotes notes = new TestNotes();

  /** A row each day of a unit that loses 0.5 m3/s and 0.2 MW a year, on heads of 30 to 50 m. */
  private static List<UnitRow> wearing(int days, double flowPerSpeed) {
    Random random = new Random(1);
    List<UnitRow> rows = new ArrayList<>();
    for (int day = 0; day < days; day++) {
      double years = day / 365.25;
      double gate = 0.4 + 0.5 * random.nextDouble();
      double head = 30 + 20 * random.nextDouble();
      double flow = 150 + flowPerSpeed * gate * Math.sqrt(19.62 * head) - 0.5 * years;
      double power = -1 + 0.9 * 9.81e-3 * head * flow - 0.2 * years;
      rows.add(new UnitRow((long) day * DAY, (double) day * DAY, gate, head, flow, power));
    }
    return rows;
  }

  private String refusal(List<UnitRow> rows) {
    return assertThrows(
            BadInputException.class, () -> UnitModel.fit("G1", rows, LENIENT, BY_TIME, notes))
        .getMessage();
  }

  @Test
  void headDependenceAndDriftAreRecoveredAndPredictTheLaterRows() {
    UnitModel model = UnitModel.fit("G1", wearing(1000, 4), LENIENT, BY_TIME, notes);
    assertEquals(4, model.flow().slope().value(), 1e-9);
    assertEquals(0.9e-3, model.power().slope().value(), 1e-12);
    assertEquals(-0.5, model.flow().drift().times(UnitModel.YEAR).value(), 1e-9);
    assertEquals(-0.2, model.power().drift().times(UnitModel.YEAR).value(), 1e-9);
    assertEquals(0, model.chained().score(model.parts().heldOut()).rmse(), 1e-9);
    assertEquals("", notes.text());
  }

  @Test
  void tooFewRowsAndAReversedGateAreRefusedByUnitAndCause() {
    String few = refusal(wearing(3, 4));
    assertTrue(few.contains("unit G1") && few.contains("too few"), few);
    String reversed = refusal(wearing(100, -4));
    assertTrue(reversed.contains("G1: the rows do not show flow rising with the gate"), reversed);
  }

  @Test
  void aGateThatOpensInStepWithTimeIsRefusedAsCollinear() {
    String message =
        refusal(
            IntStream.range(0, 100)
                .mapToObj(i -> new UnitRow(i, i, 0.3 + 0.005 * i, 40, 50 + i, 20 + 0.3 * i))
                .toList());
    assertTrue(message.contains("unit G1") && message.contains("collinear"), message);
  }

  @Test
  void eachRowLeftOutIsCountedOnceUnderItsCause() {
    UnitRow sound = new UnitRow(100, 100, 0.5, 40, 50, 18);
    List<UnitRow> rows =
        List.of(
            new UnitRow(0, 0, Double.NaN, 40, 50, 18),
            sound,
            new UnitRow(101, 101, 0.5, Double.NaN, 50, 18),
            new UnitRow(102, 102, 0.5, 40, 50, 1),
            new UnitRow(103, 103, 0.5, 46, 50, 18),
            new UnitRow(104, 104, 0.5, 40, 0, 18));
    Period failed = new Period(Instant.EPOCH, Instant.ofEpochSecond(100));
    assertEquals(List.of(sound), new Cleaning(1, 0, 45, List.of(failed)).apply("G1", rows, notes));
    assertEquals(
        "G1: 1 of 6 rows kept; left out 1 in an excluded period, 1 with a blank, 1 at or under"
            + " min-power, 1 outside min-head and max-head, 1 with no flow or a closed gate.",
        notes.text());
  }
}
