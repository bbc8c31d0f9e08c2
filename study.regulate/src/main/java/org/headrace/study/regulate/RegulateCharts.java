package org.headrace.study.regulate;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.headrace.api.result.Chart;
import org.headrace.api.result.Trace;
import org.headrace.api.river.Limit;
import org.headrace.api.river.Quantity;
import org.headrace.api.river.River;
import org.headrace.api.series.TimeGrid;

/** The charts of a {@code regulate} study: a panel for each reach and controller. */
final class RegulateCharts {
  static final double CM_PER_M = 100;

  private RegulateCharts() {}

  /** Each plant's inflow and lock flows, where it has any. */
  static List<Chart> disturbances(Course course) {
    River river = course.waterway.river();
    Chart.Builder inflow = Chart.builder("Inflow", "Flow", "m3/s");
    Chart.Builder locks = Chart.builder("Locks filling", "Flow", "m3/s");
    boolean anyLock = false;
    for (int plant = 0; plant < river.size(); plant++) {
      String name = river.plant(plant).name();
      double[] local =
          course.waterway.isRegulated(plant) ? course.inflow[plant] : course.turbine[plant];
      if (!course.waterway.isRegulated(plant) || Arrays.stream(local).anyMatch(flow -> flow != 0)) {
        inflow.add(Trace.of(name, Trace.Style.STEPS, course.steps, local));
      }
      if (Arrays.stream(course.filling[plant]).anyMatch(flow -> flow != 0)) {
        locks.add(Trace.of(name, Trace.Style.STEPS, course.steps, course.filling[plant]));
        anyLock = true;
      }
    }
    return anyLock ? List.of(inflow.build(), locks.build()) : List.of(inflow.build());
  }

  /** The level against the preferred zone. */
  static Chart level(Outcome outcome, int plant) {
    Course course = outcome.course();
    double zone = CM_PER_M * course.waterway.zone();
    double[] error =
        Arrays.stream(course.levelError(plant)).map(metres -> CM_PER_M * metres).toArray();
    double[] ends = {
      (double) course.steps.epochSecond(0), (double) course.steps.epochSecond(course.steps.steps())
    };
    return Chart.builder(outcome.name() + ": level", "Above target", "cm")
        .add(Trace.of(outcome.name(), Trace.Style.LINE, course.steps, error))
        .add(Trace.of("zone", Trace.Style.LIMIT, ends, new double[] {zone, zone}))
        .add(Trace.of("zone", Trace.Style.LIMIT, ends, new double[] {-zone, -zone}))
        .build();
  }

  /** The turbine flow against its minimum. */
  static Chart flow(Outcome outcome, int plant) {
    Course course = outcome.course();
    TimeGrid intervals = course.waterway.intervals();
    Limit limit = course.waterway.river().plant(plant).limit(Quantity.TURBINE);
    double[] flow =
        IntStream.range(0, intervals.steps())
            .mapToDouble(k -> course.turbine[plant][k * course.stepsPerInterval()])
            .toArray();
    double[] least =
        IntStream.range(0, intervals.steps())
            .mapToDouble(k -> Math.max(0, limit.min(intervals.epochSecond(k))))
            .toArray();
    return Chart.builder(outcome.name() + ": turbine flow", "Flow", "m3/s")
        .add(Trace.of(outcome.name(), Trace.Style.STEPS, intervals, flow))
        .add(Trace.of("minimum", Trace.Style.LIMIT, intervals, least))
        .build();
  }
}
