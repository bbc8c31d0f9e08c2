package org.headrace.study.regulate;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.headrace.api.RunFailedException;
import org.headrace.api.model.Hydraulics;
import org.headrace.api.model.Simulation;
import org.headrace.api.regulation.Disturbance;
import org.headrace.api.regulation.Regulator;
import org.headrace.api.regulation.Waterway;
import org.headrace.api.river.Plant;
import org.headrace.api.river.Quantity;
import org.headrace.api.series.TimeGrid;

/** Runs one regulator on the reference river. */
final class ClosedLoop {
  private static final double NANOS_PER_MILLI = 1e6;

  private final Waterway waterway;
  private final Simulation river;
  private final Course course;
  private final double[] turbine;

  private ClosedLoop(Waterway waterway, Hydraulics reference, TimeGrid steps) {
    this.waterway = waterway;
    river = reference.start(waterway.start());
    course = new Course(waterway, steps);
    turbine = new double[waterway.river().size()];
    Arrays.setAll(turbine, plant -> waterway.start().released(plant, 1, 0));
  }

  static Course run(
      Waterway waterway,
      Hydraulics reference,
      TimeGrid steps,
      Regulator regulator,
      Runnable progress) {
    ClosedLoop loop = new ClosedLoop(waterway, reference, steps);
    int parts = loop.course.stepsPerInterval();
    loop.readLevels(0);
    for (int interval = 0; interval < waterway.intervals().steps(); interval++) {
      loop.decide(regulator, interval);
      for (int k = interval * parts; k < (interval + 1) * parts; k++) {
        loop.step(k);
        loop.readLevels(k + 1);
      }
      progress.run();
    }
    return loop.course;
  }

  /** Turbines cannot run backwards or beyond their capacity. Any other limit can be broken. */
  private void decide(Regulator regulator, int interval) {
    double[] levels = IntStream.range(0, turbine.length).mapToDouble(river::forebay).toArray();
    long began = System.nanoTime();
    double[] asked = regulator.decide(interval, levels, turbine.clone());
    course.decisionMillis[interval] = (double) (System.nanoTime() - began) / NANOS_PER_MILLI;
    for (int plant : waterway.regulated()) {
      Plant owner = waterway.river().plant(plant);
      if (asked.length != turbine.length || !Double.isFinite(asked[plant])) {
        throw new RunFailedException(
            "it gave no finite flow for plant "
                + owner.id()
                + " at "
                + waterway.intervals().time(interval)
                + ".");
      }
      course.asked[plant][interval] = asked[plant];
      double capacity =
          owner.limit(Quantity.TURBINE).max(waterway.intervals().epochSecond(interval));
      turbine[plant] = Math.max(0, Math.min(capacity, asked[plant]));
    }
  }

  private void step(int k) {
    double[] inflow = flows(Disturbance.INFLOW, k);
    double[] filling = flows(Disturbance.LOCK_FILLING, k);
    double[] emptying = flows(Disturbance.LOCK_EMPTYING, k);
    for (int plant = 0; plant < turbine.length; plant++) {
      if (!waterway.isRegulated(plant)) {
        // The pool at the head is outside the study: it is kept full.
        turbine[plant] = inflow[plant];
        inflow[plant] += filling[plant];
      }
      course.inflow[plant][k] = inflow[plant];
      course.turbine[plant][k] = turbine[plant];
      course.filling[plant][k] = filling[plant];
      course.emptying[plant][k] = emptying[plant];
    }
    river.stepWithLocks(course.steps.seconds(k), inflow, turbine.clone(), filling, emptying);
  }

  private double[] flows(Disturbance kind, int k) {
    double from = (double) course.steps.epochSecond(k);
    double to = (double) course.steps.epochSecond(k + 1);
    return IntStream.range(0, turbine.length)
        .mapToDouble(plant -> waterway.disturbances().mean(kind, plant, from, to))
        .toArray();
  }

  private void readLevels(int stamp) {
    for (int plant = 0; plant < turbine.length; plant++) {
      course.forebay[plant][stamp] = river.forebay(plant);
      if (!Double.isFinite(river.forebay(plant))) {
        throw new RunFailedException(
            "the reference gave no finite level for plant "
                + waterway.river().plant(plant).id()
                + " at "
                + course.steps.time(stamp)
                + ".");
      }
    }
  }
}
