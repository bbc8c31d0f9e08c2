package org.headrace.study.balance;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.headrace.api.RunFailedException;
import org.headrace.api.model.Hydraulics;
import org.headrace.api.model.Simulation;
import org.headrace.api.river.Quantity;
import org.headrace.api.river.River;
import org.headrace.api.river.Trajectory;

/** One run of the hydraulics, with what reached each pool and an audit of its water. */
final class Passage {
  private final Trajectory levels;
  private final double[][] arrivals;
  private final double[] heldAtStart;
  private final Simulation end;

  private Passage(Hydraulics hydraulics, Trajectory flows) {
    int plants = flows.river().size();
    int steps = flows.grid().steps();
    Simulation run = hydraulics.start(flows.start());
    heldAtStart = new double[plants];
    Arrays.setAll(heldAtStart, plant -> held(run, flows.river(), plant));
    arrivals = new double[plants][steps];
    double[][] forebay = new double[plants][steps + 1];
    double[] inflow = new double[plants];
    double[] outflow = new double[plants];
    for (int step = 0; step < steps; step++) {
      for (int plant = 0; plant < plants; plant++) {
        forebay[plant][step] = run.forebay(plant);
        inflow[plant] = flows.get(plant, Quantity.INFLOW)[step];
        outflow[plant] = flows.get(plant, Quantity.OUTFLOW)[step];
      }
      run.step(flows.grid().seconds(step), inflow, outflow);
      for (int plant = 0; plant < plants; plant++) {
        arrivals[plant][step] = run.arrival(plant);
        forebay[plant][step + 1] = run.forebay(plant);
        if (!Double.isFinite(run.forebay(plant))) {
          throw new RunFailedException(
              "the hydraulics gave no finite level for %s at %s."
                  .formatted(flows.river().plant(plant).id(), flows.grid().time(step + 1)));
        }
      }
    }
    Trajectory.Builder routed = flows.toBuilder();
    for (int plant = 0; plant < plants; plant++) {
      routed.set(plant, Quantity.FOREBAY, forebay[plant]);
    }
    levels = routed.build();
    end = run;
  }

  static Passage of(Hydraulics hydraulics, Trajectory flows) {
    return new Passage(hydraulics, flows);
  }

  /** The flow that reached a pool from the plants above in each step, in m3/s. */
  double[] arrivals(int plant) {
    return arrivals[plant];
  }

  /** The water still on its way to a pool at the end, in m3. */
  double inTransit(int plant) {
    return end.inTransit(plant);
  }

  /** The water that a pool and its reaches gained beyond their net inflow, in m of level. */
  double balanceError(int plant) {
    River river = levels.river();
    if (!river.plant(plant).hasPool()) {
      return Double.NaN;
    }
    double net = volume(plant, Quantity.INFLOW) - volume(plant, Quantity.OUTFLOW);
    for (int above : river.upstreamOf(plant)) {
      net += volume(above, Quantity.OUTFLOW);
    }
    double gained = held(end, river, plant) - heldAtStart[plant];
    return (gained - net) / river.plant(plant).pool().area(end.forebay(plant));
  }

  private double volume(int plant, Quantity flow) {
    double[] values = levels.get(plant, flow);
    return IntStream.range(0, values.length)
        .mapToDouble(step -> values[step] * levels.grid().seconds(step))
        .sum();
  }

  private static double held(Simulation run, River river, int plant) {
    return river.plant(plant).hasPool()
        ? river.plant(plant).pool().volume(run.forebay(plant)) + run.inTransit(plant)
        : Double.NaN;
  }
}
