package org.headrace.control.level;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.headrace.api.regulation.Regulator;
import org.headrace.api.regulation.RegulatorFactory;
import org.headrace.api.regulation.Waterway;
import org.headrace.api.river.Limit;
import org.headrace.api.river.Plant;
import org.headrace.api.river.Quantity;
import org.headrace.api.river.River;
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

  /** Two hours in which the least flow of each plant steps up at the start of an interval. */
  static Waterway risingMinimum(int interval, double flow) {
    Waterway usual = TestWaterways.builder(Duration.ofHours(2)).build();
    long from = usual.intervals().epochSecond(interval);
    Limit turbine =
        usual
            .river()
            .plant(1)
            .limit(Quantity.TURBINE)
            .withMin(time -> time < from ? TestWaterways.MIN_FLOW : flow);
    Function<String, Plant.Builder> plant =
        id -> Plant.builder(id).limit(Quantity.TURBINE, turbine);
    River river =
        River.of(
            "",
            List.of(
                plant.apply("HEAD").downstream("UPPER", Duration.ZERO).build(),
                plant.apply("UPPER").downstream("LOWER", Duration.ZERO).build(),
                plant.apply("LOWER").build()));
    return Waterway.builder(river, usual.model(), usual.intervals(), usual.start()).build();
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
