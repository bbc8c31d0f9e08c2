package org.headrace.control.level;

import java.time.Duration;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.headrace.api.regulation.Regulator;
import org.headrace.api.regulation.RegulatorFactory;
import org.headrace.api.regulation.Waterway;
import org.headrace.api.river.Quantity;
import org.headrace.api.river.Trajectory;
import org.headrace.solver.sparse.SparseSolverFactory;
import org.headrace.testkit.TestNotes;
import org.headrace.testkit.TestServices;
import org.headrace.testkit.TestWaterways;

/** Makes and runs regulators from options written as in a study file. */
final class Regulators {
  static final TestServices SERVICES = TestServices.of(new SparseSolverFactory());

  private Regulators() {}

  static Regulator make(RegulatorFactory factory, Waterway waterway, String... options) {
    return factory.create(waterway, SERVICES.settings(factory, options), new TestNotes());
  }

  static Trajectory mpc(Waterway waterway, String... options) {
    return TestWaterways.run(waterway, make(new MpcFactory(), waterway, options));
  }

  static Waterway inflowStep(int hours, int interval, double flow) {
    return TestWaterways.builder(Duration.ofHours(hours))
        .disturbances(TestWaterways.inflowStep(interval, flow))
        .build();
  }

  /** The sizes of a plant's moves, in m3/s. */
  static double[] moves(Trajectory course, int plant) {
    double[] flow = course.get(plant, Quantity.TURBINE);
    return IntStream.range(0, flow.length)
        .mapToDouble(k -> Math.abs(flow[k] - (k == 0 ? TestWaterways.FLOW : flow[k - 1])))
        .filter(move -> move > 0)
        .toArray();
  }

  static double worstError(Trajectory course, int plant) {
    return Arrays.stream(course.get(plant, Quantity.FOREBAY))
        .map(level -> Math.abs(level - 100))
        .max()
        .orElseThrow();
  }

  static double last(Trajectory course, int plant, Quantity quantity) {
    double[] values = course.get(plant, quantity);
    return values[values.length - 1];
  }
}
