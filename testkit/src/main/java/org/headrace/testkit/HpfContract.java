package org.headrace.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.headrace.api.model.Hpf;
import org.headrace.api.model.HpfFactory;
import org.headrace.api.records.Observations;
import org.headrace.api.records.Observations.Column;
import org.headrace.api.solver.Problem;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;

/** What every HPF must do. Extend it, and name the factory. */
public abstract class HpfContract extends PlantModelContract<Hpf> {
  /** The turbine limit, a little above the flows that were fitted, in m3/s. */
  private static final double MAX_FLOW = 2200;

  private static final double[] FLOWS = {0, 50, 640, 1500, MAX_FLOW};

  /** Within the fitted heads, and a little outside them. */
  private static final double[] HEADS = {42, 47.5, 50, 56};

  @Override
  protected abstract HpfFactory factory();

  @Override
  final double[] predict(Hpf model, Observations rows) {
    return IntStream.range(0, rows.size())
        .mapToDouble(row -> model.power(rows.get(Column.TURBINE, row), rows.head(row)))
        .toArray();
  }

  @Override
  final Column response() {
    return Column.POWER;
  }

  @Test
  public void powerRisesFromZeroWithoutAJump() {
    Hpf model = model();
    for (double head : HEADS) {
      assertEquals(0, model.power(0, head), 1e-9, "no flow at " + head + " m");
      for (int flow = 1; flow <= MAX_FLOW; flow++) {
        double gain = model.power(flow, head) - model.power(flow - 1, head);
        assertTrue(
            gain >= 0 && gain < 2 * Hpf.WATER_POWER * head,
            gain + " MW more at " + flow + " m3/s and " + head + " m");
      }
    }
  }

  @Test
  public void thePlanesAgreeWithPowerAtTheExpectedState() {
    Hpf model = model();
    for (TestGeneration step : planeSteps(model)) {
      double flow = step.expectedFlow();
      double head = step.expectedHead();
      assertEquals(
          model.power(flow, head),
          step.allowed(flow, head),
          1e-6,
          flow + " m3/s at " + head + " m");
    }
  }

  @Test
  public void thePlanesFollowPowerNearTheExpectedState() {
    Hpf model = model();
    double tolerance = 0.01 * model.power(MAX_FLOW, HEADS[1]);
    for (TestGeneration step : planeSteps(model)) {
      for (int side : new int[] {-1, 1}) {
        double flow = step.expectedFlow() * (1 + 0.03 * side);
        double head = step.expectedHead() + 0.3 * side;
        assertEquals(
            model.power(flow, head),
            step.allowed(flow, head),
            tolerance,
            flow + " m3/s at " + head + " m");
      }
    }
  }

  /** The least of any planes is concave; it must also rise, or a plan would shun water. */
  @Test
  public void theConcavePlanesNeverFallWithFlow() {
    for (TestGeneration step : planeSteps(model())) {
      double head = step.expectedHead();
      assertTrue(
          step.allowed(MAX_FLOW, head) >= step.allowed(MAX_FLOW - 1, head),
          "about " + step.expectedFlow() + " m3/s at " + head + " m");
    }
  }

  @Test
  public void thePlanesLetThePlantStop() {
    for (TestGeneration step : planeSteps(model())) {
      double allowed = step.allowed(0, step.expectedHead());
      assertTrue(
          allowed > -1e-3,
          "about " + step.expectedFlow() + " m3/s they ask for " + allowed + " MW at zero flow");
    }
  }

  @Test
  public void everyStateAddsTheSamePattern() {
    Hpf model = model();
    List<Integer> pattern = pattern(TestGeneration.of(model, 0, HEADS[0], 0));
    assertTrue(pattern.size() > 1, "the HPF adds a row");
    for (TestGeneration step : steps(model)) {
      assertEquals(pattern, pattern(step), "about " + step.expectedFlow() + " m3/s");
    }
  }

  private static List<Integer> pattern(TestGeneration step) {
    List<Integer> pattern = new ArrayList<>(List.of(step.problem().variables()));
    Problem.Entries terms = step.problem().terms();
    for (int i = 0; i < terms.size(); i++) {
      assertTrue(Double.isFinite(terms.value(i)), "finite coefficients");
      pattern.addAll(List.of(terms.row(i), terms.column(i)));
    }
    return pattern;
  }

  /** An HPF that writes its own rows needs a solver to test, so those tests are skipped for it. */
  private static List<TestGeneration> planeSteps(Hpf model) {
    List<TestGeneration> steps = steps(model);
    Assumptions.assumeTrue(steps.get(0).hasOnlyPlanes(), "the HPF adds rows of its own");
    return steps;
  }

  private static List<TestGeneration> steps(Hpf model) {
    List<TestGeneration> steps = new ArrayList<>();
    for (double flow : FLOWS) {
      for (double head : HEADS) {
        steps.add(TestGeneration.of(model, flow, head, MAX_FLOW));
      }
    }
    return steps;
  }
}
