package org.headrace.testkit;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import org.headrace.api.regulation.Regulator;
import org.headrace.api.regulation.Waterway;
import org.headrace.api.river.Quantity;
import org.headrace.api.river.Trajectory;
import org.junit.jupiter.api.Test;

/** What every regulator must do. Extend it in a test class, and say how to make yours. */
public abstract class RegulatorContract {
  private static final Duration LENGTH = Duration.ofHours(8);
  private static final double ROUND_OFF = 1e-6;

  /** A fresh regulator for this waterway. */
  protected abstract Regulator regulator(Waterway waterway);

  @Test
  public void aSteadyRiverIsLeftAlone() {
    Waterway waterway = TestWaterways.builder(Duration.ofHours(1)).build();
    Trajectory course = TestWaterways.run(waterway, regulator(waterway));
    for (int plant : waterway.regulated()) {
      for (double flow : course.get(plant, Quantity.TURBINE)) {
        assertEquals(TestWaterways.FLOW, flow, 0.01, name(waterway, plant));
      }
    }
  }

  /** Left alone, the upper pool would rise by 27 cm. */
  @Test
  public void aLastingRiseOfInflowIsPassedOnShortOfAnEmergency() {
    Waterway waterway =
        TestWaterways.builder(LENGTH).disturbances(TestWaterways.inflowStep(5, 50)).build();
    Trajectory course = TestWaterways.run(waterway, regulator(waterway));
    for (int plant : waterway.regulated()) {
      for (double level : course.get(plant, Quantity.FOREBAY)) {
        assertEquals(
            waterway.target(plant), level, waterway.emergencyZone(), name(waterway, plant));
      }
    }
  }

  @Test
  public void turbineLimitsHoldWhenTheLevelsCannot() {
    for (double inflow : new double[] {5, 140}) {
      Waterway waterway =
          TestWaterways.builder(Duration.ofHours(3))
              .disturbances(TestWaterways.inflowStep(2, inflow))
              .build();
      Trajectory course = TestWaterways.run(waterway, regulator(waterway));
      for (int plant : waterway.regulated()) {
        double before = TestWaterways.FLOW;
        for (double flow : course.get(plant, Quantity.TURBINE)) {
          assertTrue(
              flow >= TestWaterways.MIN_FLOW - ROUND_OFF
                  && flow <= TestWaterways.MAX_FLOW + ROUND_OFF,
              name(waterway, plant) + " passed " + flow + " m3/s");
          assertEquals(
              before, flow, TestWaterways.RAMP + ROUND_OFF, "the ramp of " + name(waterway, plant));
          before = flow;
        }
      }
    }
  }

  @Test
  public void runsShareNoStateAndRepeatExactly() {
    Waterway waterway =
        TestWaterways.builder(Duration.ofHours(2))
            .disturbances(TestWaterways.inflowStep(2, 55))
            .build();
    Regulator first = regulator(waterway);
    Regulator second = regulator(waterway);
    assertArrayEquals(
        TestWaterways.run(waterway, first).get(2, Quantity.TURBINE),
        TestWaterways.run(waterway, second).get(2, Quantity.TURBINE));
  }

  private static String name(Waterway waterway, int plant) {
    return waterway.river().plant(plant).id();
  }
}
