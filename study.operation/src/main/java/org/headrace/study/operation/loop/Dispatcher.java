package org.headrace.study.operation.loop;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.headrace.api.model.RiverModel;
import org.headrace.api.model.Tailrace;
import org.headrace.api.river.Quantity;
import org.headrace.api.river.River;
import org.headrace.api.river.RiverState;
import org.headrace.api.river.Trajectory;

/**
 * Meets the load in each step of the simulation with the least deviation from the basepoints,
 * within every limit. Deviations are weighed by plant size, so each plant moves by the same share
 * of its power.
 */
final class Dispatcher {
  private static final int BISECTIONS = 48;

  /**
   * Passes for a river in which a release arrives within the step, since the pool below depends on
   * it.
   */
  private static final int COUPLED_PASSES = 4;

  private final River river;
  private final Trajectory run;
  private final Conditions conditions;
  private final List<Leeway> leeways = new ArrayList<>();
  private final List<Powerhouse> plants = new ArrayList<>();
  private final double[] sizes;
  private final double[] releases;
  private final int passes;

  Dispatcher(RiverModel reference, Trajectory run, Conditions conditions) {
    this.run = run;
    this.conditions = conditions;
    river = reference.river();
    sizes = new double[river.size()];
    releases = new double[river.size()];
    for (int plant = 0; plant < river.size(); plant++) {
      leeways.add(new Leeway(plant, run, conditions));
      plants.add(new Powerhouse(reference, plant, leeways.get(plant), run.start()));
    }
    boolean coupled =
        river.plants().stream()
            .anyMatch(
                dam ->
                    dam.downstream().isPresent()
                        && (double) dam.travelTime().toSeconds() < run.grid().seconds(0));
    passes = coupled ? COUPLED_PASSES : 1;
  }

  /** Chooses the flows of step k. {@code drops} are by plant, as in {@link Tailrace#level}. */
  void dispatch(int k, RiverState state, double[] drops, Trajectory plan) {
    int planned = plan.grid().stepAt(state.epochSecond());
    Arrays.setAll(releases, plant -> plan.get(plant, Quantity.OUTFLOW)[planned]);
    for (int pass = 0; pass < passes; pass++) {
      for (int plant = 0; plant < river.size(); plant++) {
        leeways.get(plant).update(k, arriving(plant, k, state), plan, planned);
        plants.get(plant).prepare(state, drops[plant], plan, planned);
        sizes[plant] = Math.max(sizes[plant], plants.get(plant).ceiling);
      }
      share(conditions.netLoad(k));
      Arrays.setAll(releases, plant -> plants.get(plant).outflow());
    }
  }

  /** What an operator would expect to reach a pool, from the travel times. */
  private double arriving(int plant, int k, RiverState state) {
    double seconds = run.grid().seconds(k);
    double volume = conditions.inflow().get(plant).values()[k] * seconds;
    for (int above = 0; above < plant; above++) {
      if (river.downstreamOf(above) == plant) {
        double travel = (double) river.plant(above).travelTime().toMillis() / 1000;
        double fromEarlier = Math.min(travel, seconds);
        volume += (seconds - fromEarlier) * releases[above];
        if (travel > 0) {
          volume += fromEarlier * state.released(above, travel, travel - fromEarlier);
        }
      }
    }
    return volume / seconds;
  }

  /** Spills more than planned only when the load is under what must run. */
  private void share(double load) {
    boolean spills = plants.stream().mapToDouble(plant -> plant.mustRun).sum() > load;
    double reach = 1;
    for (int plant = 0; plant < sizes.length; plant++) {
      reach = Math.max(reach, plants.get(plant).basepoint / Math.max(1e-9, sizes[plant]));
    }
    double low = -Math.min(reach, 100);
    double high = 1;
    for (int i = 0; i < BISECTIONS; i++) {
      double shift = (low + high) / 2;
      double total = 0;
      for (int plant = 0; plant < sizes.length; plant++) {
        total += output(plant, shift, spills);
      }
      if (total < load) {
        low = shift;
      } else {
        high = shift;
      }
    }
    for (int plant = 0; plant < sizes.length; plant++) {
      plants.get(plant).generate(output(plant, high, spills));
    }
  }

  private double output(int plant, double shift, boolean spills) {
    Powerhouse house = plants.get(plant);
    double wanted = house.basepoint + shift * sizes[plant];
    return spills
        ? Math.max(house.floor, Math.min(house.mustRun, wanted))
        : Math.max(house.mustRun, Math.min(house.ceiling, wanted));
  }

  double turbine(int plant) {
    return plants.get(plant).turbine;
  }

  double outflow(int plant) {
    return releases[plant];
  }

  /** The most that the cascade could make in the last step within its limits, in MW. */
  double ceiling() {
    return plants.stream().mapToDouble(plant -> plant.ceiling).sum();
  }

  /** The least that it could make without spilling more, in MW. */
  double mustRun() {
    return plants.stream().mapToDouble(plant -> plant.mustRun).sum();
  }
}
