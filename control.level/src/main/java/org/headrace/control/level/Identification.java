package org.headrace.control.level;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.headrace.api.model.Simulation;
import org.headrace.api.regulation.Disturbance;
import org.headrace.api.regulation.Waterway;
import org.headrace.api.river.RiverState;

/**
 * Finds the linear model of each pool about the starting state, by nudging each flow in turn in the
 * waterway's model. It works with any hydraulics.
 */
final class Identification {
  /** How long waves are followed, in s. */
  private static final double MEMORY = 12 * 3600;

  /** The nudge as a share of the river's flow: small enough that the answer is the tangent. */
  private static final double NUDGE = 1e-4;

  private static final int MAX_MEMORY = 720;

  private final Waterway waterway;
  private final int plants;
  private final int memory;
  private final double nudge;
  private final double[][] steady;

  private Identification(Waterway waterway, int leastMemory) {
    this.waterway = waterway;
    plants = waterway.river().size();
    memory =
        Math.max(
            leastMemory,
            Math.min(MAX_MEMORY, (int) Math.ceil(MEMORY / waterway.intervals().seconds(0))));
    nudge = NUDGE * Math.max(1, waterway.start().released(plants - 1, 1, 0));
    steady = levels(new Nudged());
  }

  /** The models of the regulated pools, from upstream down. */
  static List<PoolModel> of(Waterway waterway, int leastMemory) {
    Identification identification = new Identification(waterway, leastMemory);
    return Arrays.stream(waterway.regulated()).mapToObj(identification::pool).toList();
  }

  /** The local inflow that keeps the starting state steady, in m3/s. */
  static double steadyInflow(Waterway waterway, int plant) {
    RiverState start = waterway.start();
    return start.released(plant, 1, 0)
        - Arrays.stream(waterway.river().upstreamOf(plant))
            .mapToDouble(above -> start.released(above, 1, 0))
            .sum();
  }

  private PoolModel pool(int plant) {
    Map<Integer, StepResponse> turbines = new TreeMap<>();
    List<PoolModel.Forcing> forcings = new ArrayList<>();
    turbines.put(plant, response(plant, flows -> flows.outflow[plant] += nudge));
    forcings.add(
        new PoolModel.Forcing(
            Disturbance.INFLOW, plant, response(plant, flows -> flows.inflow[plant] += nudge)));
    forcings.add(
        new PoolModel.Forcing(
            Disturbance.LOCK_FILLING,
            plant,
            response(plant, flows -> flows.filling[plant] += nudge)));
    for (int above : waterway.river().upstreamOf(plant)) {
      StepResponse release = response(plant, flows -> flows.outflow[above] += nudge);
      if (waterway.isRegulated(above)) {
        turbines.put(above, release);
      } else {
        forcings.add(new PoolModel.Forcing(Disturbance.INFLOW, above, release));
      }
      forcings.add(
          new PoolModel.Forcing(
              Disturbance.LOCK_EMPTYING,
              above,
              response(plant, flows -> flows.emptying[above] += nudge)));
    }
    return new PoolModel(plant, turbines, forcings, memory);
  }

  private StepResponse response(int plant, Consumer<Nudged> change) {
    Nudged flows = new Nudged();
    change.accept(flows);
    double[] rises = levels(flows)[plant];
    Arrays.setAll(rises, slice -> (rises[slice] - steady[plant][slice]) / nudge);
    return new StepResponse(rises);
  }

  private double[][] levels(Nudged flows) {
    Simulation simulation = waterway.model().start(waterway.start());
    double seconds = waterway.intervals().seconds(0) / PoolModel.SLICES;
    double[][] levels = new double[plants][memory * PoolModel.SLICES + 1];
    for (int slice = 1; slice < levels[0].length; slice++) {
      simulation.stepWithLocks(seconds, flows.inflow, flows.outflow, flows.filling, flows.emptying);
      for (int plant = 0; plant < plants; plant++) {
        levels[plant][slice] = simulation.forebay(plant);
      }
    }
    return levels;
  }

  /** The steady flows, for one of them to be nudged. */
  private final class Nudged {
    final double[] inflow = new double[plants];
    final double[] outflow = new double[plants];
    final double[] filling = new double[plants];
    final double[] emptying = new double[plants];

    Nudged() {
      Arrays.setAll(inflow, plant -> steadyInflow(waterway, plant));
      Arrays.setAll(outflow, plant -> waterway.start().released(plant, 1, 0));
    }
  }
}
