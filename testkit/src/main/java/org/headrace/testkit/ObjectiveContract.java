package org.headrace.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.headrace.api.control.Objective;
import org.headrace.api.control.ObjectiveFactory;
import org.headrace.api.model.RiverModel;
import org.headrace.api.option.Settings;
import org.headrace.api.solver.Problem;
import org.headrace.api.solver.Residuals;
import org.junit.jupiter.api.Test;

/** What every objective must do. Extend it in a test class, and name your factory. */
public abstract class ObjectiveContract {
  private final RiverModel model = TestCascade.twoPlants();

  protected abstract ObjectiveFactory factory();

  /** The settings to test with; by default, the options' defaults. */
  protected Settings settings() {
    return TestServices.of().settings(factory());
  }

  @Test
  public void theCostIsFiniteConvexAndNotConstant() {
    Problem problem = costed(factory().create(model, settings()), 100, 100);
    Random random = new Random(1);
    for (int trial = 0; trial < 50; trial++) {
      double[] one = random.doubles(problem.variables(), 0, 400).toArray();
      double[] other = random.doubles(problem.variables(), 0, 400).toArray();
      double first = Residuals.objective(problem, i -> one[i]);
      double second = Residuals.objective(problem, i -> other[i]);
      double between = Residuals.objective(problem, i -> (one[i] + other[i]) / 2);
      assertTrue(Double.isFinite(first + second), "the cost is not finite");
      assertNotEquals(first, second, "the cost does not depend on the plan");
      assertTrue(
          between <= (first + second) / 2 + 1e-9 * (Math.abs(first) + Math.abs(second)),
          "the cost is not convex");
    }
  }

  @Test
  public void thePatternIsTheSameAtAnotherState() {
    Objective objective = factory().create(model, settings());
    assertEquals(pattern(costed(objective, 100, 100)), pattern(costed(objective, 0, 99.2)));
  }

  @Test
  public void runsShareNoState() {
    ObjectiveFactory factory = factory();
    double before =
        Residuals.objective(costed(factory.create(model, settings()), 100, 100), i -> i);
    costed(factory.create(model, settings()), 300, 99.2);
    assertEquals(
        before, Residuals.objective(costed(factory.create(model, settings()), 100, 100), i -> i));
  }

  private Problem costed(Objective objective, double flow, double level) {
    TestPlanning planning = new TestPlanning(model, TestOutlook.of(flow, 80, level, level));
    objective.addTo(planning);
    return planning.problem();
  }

  private static List<String> pattern(Problem problem) {
    return Stream.of(problem.terms(), problem.quadratic())
        .flatMap(
            entries ->
                IntStream.range(0, entries.size())
                    .mapToObj(entry -> entries.row(entry) + "," + entries.column(entry)))
        .toList();
  }
}
