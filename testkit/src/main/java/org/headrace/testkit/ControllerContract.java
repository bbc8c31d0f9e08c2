package org.headrace.testkit;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import org.headrace.api.control.ControllerFactory;
import org.headrace.api.control.NoPlanException;
import org.headrace.api.control.Plan;
import org.headrace.api.model.RiverModel;
import org.headrace.api.option.Settings;
import org.headrace.api.river.Quantity;
import org.headrace.api.river.Trajectory;
import org.junit.jupiter.api.Test;

/** What every controller must do. Extend it in a test class, and name your factory. */
public abstract class ControllerContract {
  private static final List<Quantity> PLANNED =
      List.of(Quantity.TURBINE, Quantity.SPILL, Quantity.OUTFLOW, Quantity.POWER, Quantity.FOREBAY);
  private static final double ROUNDING = 1e-4;

  private final RiverModel model = TestCascade.twoPlants();

  protected abstract ControllerFactory factory();

  /** What the controller draws on. One that optimises needs an objective and a solver here. */
  protected TestServices services() {
    return TestServices.of();
  }

  /** The settings to test with; by default, the options' defaults. */
  protected Settings settings() {
    return services().settings(factory());
  }

  @Test
  public void aPlanStartsNowAndIsPhysical() throws NoPlanException {
    Trajectory course = plan(factory(), 90).course();
    assertEquals(TestRivers.START, course.grid().time(0));
    for (int plant = 0; plant < model.river().size(); plant++) {
      for (Quantity quantity : PLANNED) {
        assertTrue(course.has(plant, quantity), "the plan has no " + quantity.key());
        assertTrue(
            Arrays.stream(course.get(plant, quantity))
                .allMatch(value -> Double.isFinite(value) && value >= -ROUNDING),
            quantity.key() + " is negative or not finite");
      }
      for (int k = 0; k < course.grid().steps(); k++) {
        double turbine = course.get(plant, Quantity.TURBINE)[k];
        assertTrue(
            turbine
                <= model
                        .river()
                        .plant(plant)
                        .limit(Quantity.TURBINE)
                        .max(course.grid().epochSecond(k))
                    + ROUNDING,
            "turbine flow is over its limit");
        assertEquals(
            course.get(plant, Quantity.OUTFLOW)[k],
            turbine + course.get(plant, Quantity.SPILL)[k],
            ROUNDING,
            "outflow is not turbine flow plus spill");
      }
    }
  }

  @Test
  public void runsShareNoState() throws NoPlanException {
    ControllerFactory factory = factory();
    Trajectory first = plan(factory, 90).course();
    plan(factory, 200);
    Trajectory again = plan(factory, 90).course();
    for (int plant = 0; plant < model.river().size(); plant++) {
      for (Quantity quantity : PLANNED) {
        assertArrayEquals(first.get(plant, quantity), again.get(plant, quantity), quantity.key());
      }
    }
  }

  private Plan plan(ControllerFactory factory, double load) throws NoPlanException {
    return factory
        .create(new TestAssignment(model, services()), settings())
        .plan(TestOutlook.of(100, load, TestCascade.FOREBAY, TestCascade.FOREBAY));
  }
}
