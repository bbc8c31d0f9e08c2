package org.headrace.estimator.spline;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.function.IntToDoubleFunction;
import org.headrace.api.model.Hydraulics;
import org.headrace.api.option.Settings;
import org.headrace.api.records.Estimator;
import org.headrace.api.river.Quantity;
import org.headrace.api.river.River;
import org.headrace.api.river.Trajectory;
import org.headrace.testkit.EstimatorContract;
import org.headrace.testkit.TestRivers;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;

class VariantsTest {
  private final Bench bench = Bench.delay();

  /** The last meter's error grows steadily from 0 to 120 m3/s, so its difference is a parabola. */
  private final Trajectory measured =
      TestRivers.misread(bench.truth, Bench.END, step -> 120 * (step + 0.5) / Bench.STEPS);

  private abstract class Variant extends EstimatorContract {
    @Override
    protected Hydraulics hydraulics(River river) {
      return bench.hydraulics;
    }

    @Override
    protected Settings settings() {
      return Bench.SERVICES.settings(estimator());
    }

    void assertCorrection(IntToDoubleFunction expected, double tolerance) {
      double[] corrected = bench.reconcile(estimator(), measured).get(Bench.END, Quantity.OUTFLOW);
      for (int step = 0; step < Bench.STEPS; step++) {
        double correction = corrected[step] - measured.get(Bench.END, Quantity.OUTFLOW)[step];
        assertEquals(expected.applyAsDouble(step), correction, tolerance);
      }
    }
  }

  @Nested
  class None extends Variant {
    @Override
    protected Estimator estimator() {
      return new NoEstimator();
    }

    @Test
    void correctsNothing() {
      assertCorrection(step -> 0, 0);
    }
  }

  @Nested
  class Linear extends Variant {
    @Override
    protected Estimator estimator() {
      return new LinearEstimator();
    }

    @Test
    void takesThreeQuartersOfAParabolasMeanSlope() {
      assertCorrection(step -> -45, 0.1);
    }
  }

  @Nested
  class BalancedLinear extends Variant {
    @Override
    protected Estimator estimator() {
      return new BalancedLinearEstimator();
    }

    @Test
    void takesTheMeanError() {
      assertCorrection(step -> -60, 1e-4);
    }
  }

  @Nested
  class FreeSpline extends Variant {
    @Override
    protected Estimator estimator() {
      return new FreeSplineEstimator();
    }

    @Test
    void followsAParabolaExactly() {
      assertCorrection(step -> -120 * (step + 0.5) / Bench.STEPS, 0.01);
    }
  }
}
