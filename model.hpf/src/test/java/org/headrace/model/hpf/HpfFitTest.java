package org.headrace.model.hpf;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.headrace.api.BadInputException;
import org.headrace.api.Dimension;
import org.headrace.api.model.Hpf;
import org.headrace.api.model.HpfFactory;
import org.headrace.api.option.Node;
import org.headrace.api.option.Settings;
import org.headrace.api.records.Observations;
import org.headrace.api.records.Observations.Column;
import org.headrace.testkit.TestFitting;
import org.headrace.testkit.TestServices;
import org.junit.jupiter.api.Test;

class HpfFitTest {
  private static final Observations ROWS = TestFitting.syntheticRows(1000, true);

  private static Hpf fit(HpfFactory factory, Observations rows) {
    return factory.fit(TestFitting.of(rows, TestServices.of().settings(factory)));
  }

  private static Hpf load(HpfFactory factory, Node parameters) {
    return factory.load(
        Settings.read(factory.parameters(), parameters, TestServices.of()),
        TestServices.of().settings(factory));
  }

  private static Observations atEfficiency(DoubleUnaryOperator ofFlow) {
    return ROWS.with(
        Column.POWER,
        IntStream.range(0, ROWS.size())
            .mapToDouble(
                row -> {
                  double flow = ROWS.get(Column.TURBINE, row);
                  return 9.81e-3 * flow * ROWS.head(row) * ofFlow.applyAsDouble(flow);
                })
            .toArray());
  }

  private static double efficiency(Hpf model, double flow) {
    return model.power(flow, 49) / (9.81e-3 * flow * 49);
  }

  private static Node table(double... efficiencies) {
    return Node.map()
        .with("flow", Node.list(new double[] {20, 60, 100}, Dimension.FLOW))
        .with("efficiency", Node.list(efficiencies));
  }

  @Test
  void constantEfficiencyRecoversItsEfficiency() {
    assertEquals(
        0.87,
        efficiency(fit(new ConstantEfficiencyFactory(), atEfficiency(flow -> 0.87)), 500),
        1e-12);
  }

  @Test
  void smoothRecoversAQuadraticEfficiency() {
    Hpf model = fit(new SmoothFactory(), ROWS);
    assertEquals(0.9, efficiency(model, 1300), 5e-4);
    assertEquals(0.85, efficiency(model, 300), 1e-3);
  }

  @Test
  void localFollowsARoughZoneThatSmoothCannot() {
    Observations rows =
        atEfficiency(flow -> 0.9 - 0.06 * Math.exp(-Math.pow((flow - 1000) / 250, 2)));
    assertEquals(0.84, efficiency(fit(new LocalFactory(), rows), 1000), 0.012);
    assertTrue(efficiency(fit(new SmoothFactory(), rows), 1000) > 0.86);
  }

  @Test
  void fittedPowerRisesEvenWhereTheRowsFall() {
    Observations rows = atEfficiency(flow -> 0.9 - 0.5 * Math.pow(flow / 2000, 4));
    for (HpfFactory factory :
        List.of(new SmoothFactory(), new LocalFactory(), new TrianglesFactory())) {
      Hpf model = fit(factory, rows);
      for (int flow = 0; flow < 2200; flow += 10) {
        assertTrue(
            model.power(flow + 10, 49) > model.power(flow, 49), factory.name() + " at " + flow);
      }
    }
  }

  @Test
  void aTableRunsTheBestNumberOfUnits() {
    Hpf model =
        load(
            new EfficiencyTableFactory(),
            table(0.6, 0.9, 0.85).with("units", 3).with("generator", "98 %"));
    assertEquals(0.98 * 0.9, efficiency(model, 60), 1e-12);
    assertEquals(0.98 * 0.9, efficiency(model, 120), 1e-12);
    assertEquals(0.98 * 0.75, efficiency(model, 40), 1e-12);
    assertFalse(model.covers(301, 49));
  }

  @Test
  void aTableInWhichPowerFallsOrPercentagesLackTheirSignIsRefused() {
    HpfFactory factory = new EfficiencyTableFactory();
    assertTrue(
        assertThrows(BadInputException.class, () -> load(factory, table(0.6, 0.9, 0.5)))
            .getMessage()
            .contains("between 60.00 and 100.0 m3/s"));
    assertTrue(
        assertThrows(BadInputException.class, () -> load(factory, table(60, 90, 85)))
            .getMessage()
            .contains("90 %"));
  }

  @Property(seed = "3")
  void theGateForAPowerGivesThatPower(
      @ForAll @DoubleRange(min = 0.3, max = 1) double gate,
      @ForAll @DoubleRange(min = 30, max = 50) double head) {
    Hpf model = new WicketGateHpf(-1.5, 0.93, 20, Optional.of(new WicketGateHpf.Gate(2, 4.2)));
    double flow = 2 + 4.2 * gate * Math.sqrt(2 * 9.81 * head);
    double power = -1.5 + 0.93e-3 * 9.81 * head * flow;
    assertEquals(power, model.power(flow, head), 1e-9);
    assertEquals(gate, model.gateFor(power, head).orElseThrow(), 1e-9);
  }
}
