package org.headrace.testkit;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.List;
import org.headrace.api.model.Hydraulics;
import org.headrace.api.option.Settings;
import org.headrace.api.records.Estimator;
import org.headrace.api.river.Quantity;
import org.headrace.api.river.River;
import org.headrace.api.river.Trajectory;
import org.headrace.api.series.TimeGrid;
import org.junit.jupiter.api.Test;

/** What every estimator must do. Extend it in a test class, and say how to make yours. */
public abstract class EstimatorContract {
  private static final double FLOW_TOLERANCE = 0.05;
  private static final int BIASED_PLANT = 1;

  /** The estimator under test. */
  protected abstract Estimator estimator();

  /** Any hydraulics for this river, for the estimator to simulate with. */
  protected abstract Hydraulics hydraulics(River river);

  /** Its settings. Override this if it needs a solver, or has a required option. */
  protected Settings settings() {
    return TestServices.of().settings(estimator());
  }

  @Test
  public void recordsThatAlreadyBalanceAreLeftAlone() {
    Trajectory truth = truth();
    Trajectory reconciled = reconcile(truth);
    for (int plant = 0; plant < truth.river().size(); plant++) {
      for (Quantity flow : List.of(Quantity.INFLOW, Quantity.OUTFLOW, Quantity.TURBINE)) {
        assertArrayEquals(truth.get(plant, flow), reconciled.get(plant, flow), FLOW_TOLERANCE);
      }
    }
  }

  @Test
  public void theLevelsAreThoseThatTheCorrectedFlowsGive() {
    Trajectory reconciled = reconcile(biased());
    Trajectory simulated = hydraulics(reconciled.river()).route(reconciled);
    for (int plant = 0; plant < reconciled.river().size(); plant++) {
      assertArrayEquals(
          simulated.get(plant, Quantity.FOREBAY), reconciled.get(plant, Quantity.FOREBAY), 1e-9);
    }
  }

  @Test
  public void outflowChangesThroughTheTurbinesWhichNeverRunBackwards() {
    Trajectory measured = biased();
    Trajectory reconciled = reconcile(measured);
    for (int plant = 0; plant < measured.river().size(); plant++) {
      double[] spill = measured.get(plant, Quantity.SPILL);
      double[] turbine = reconciled.get(plant, Quantity.TURBINE);
      assertArrayEquals(spill, reconciled.get(plant, Quantity.SPILL));
      for (int step = 0; step < turbine.length; step++) {
        assertTrue(turbine[step] >= 0, "turbine flow of " + turbine[step] + " in step " + step);
        double outflow = reconciled.get(plant, Quantity.OUTFLOW)[step];
        assertEquals(turbine[step] + spill[step], outflow, 1e-6);
      }
    }
  }

  @Test
  public void theRecordsAreNotChangedAndASecondRunGivesTheSameNumbers() {
    Trajectory measured = biased();
    Trajectory first = reconcile(measured);
    Trajectory second = reconcile(measured);
    Trajectory fresh = biased();
    for (int plant = 0; plant < measured.river().size(); plant++) {
      for (Quantity quantity :
          List.of(Quantity.INFLOW, Quantity.OUTFLOW, Quantity.TURBINE, Quantity.FOREBAY)) {
        assertArrayEquals(fresh.get(plant, quantity), measured.get(plant, quantity));
        assertArrayEquals(first.get(plant, quantity), second.get(plant, quantity));
      }
    }
  }

  private Trajectory reconcile(Trajectory measured) {
    return estimator()
        .reconcile(measured, hydraulics(measured.river()), settings(), new TestNotes());
  }

  private Trajectory truth() {
    River river = TestRivers.confluence();
    TimeGrid grid = TestRivers.grid(Duration.ofDays(3), Duration.ofMinutes(30));
    return hydraulics(river).route(TestRivers.peaking(river, grid));
  }

  /** A meter that reads 40 m3/s high, but for two hours in which it reads nothing. */
  private Trajectory biased() {
    Trajectory truth = truth();
    double[] turbine = truth.get(BIASED_PLANT, Quantity.TURBINE);
    return TestRivers.misread(truth, BIASED_PLANT, step -> step / 4 == 20 ? -turbine[step] : 40);
  }
}
