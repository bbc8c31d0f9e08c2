package org.headrace.study.operation.loop;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntConsumer;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.headrace.api.model.RiverModel;
import org.headrace.api.model.Tailrace;
import org.headrace.api.river.River;
import org.headrace.api.river.RiverState;
import org.headrace.api.river.Trajectory;

/**
 * Meets the load in each step of the simulation with the least deviation from the basepoints,
 * within every limit. Deviations are weighed by plant size, so each plant moves by the same share
 * of its size: the shift. Only when every plant is down to what must run does any spill more than
 * planned.
 */
final class Dispatcher {
  /** In MW. */
  private static final double ACCURACY = 1e-6;

  private static final int MAX_EVALUATIONS = 500;

  private final River river;
  private final Trajectory run;
  private final Conditions conditions;
  private final List<Leeway> leeways = new ArrayList<>();
  private final List<Powerhouse> plants = new ArrayList<>();

  /**
   * By plant: whether its release starts to arrive within the step, so that the leeway below
   * depends on it.
   */
  private final boolean[] feeds;

  private final boolean[] fed;
  private final BrentSolver search = new BrentSolver(1e-14, 1e-13, ACCURACY);

  Dispatcher(RiverModel reference, Trajectory run, Conditions conditions) {
    this.run = run;
    this.conditions = conditions;
    river = reference.river();
    feeds = new boolean[river.size()];
    fed = new boolean[river.size()];
    for (int plant = 0; plant < river.size(); plant++) {
      leeways.add(new Leeway(plant, run, conditions));
      plants.add(new Powerhouse(reference, plant, leeways.get(plant), run.start()));
      feeds[plant] = river.downstreamOf(plant) >= 0 && travel(plant) < run.grid().seconds(0);
      if (feeds[plant]) {
        fed[river.downstreamOf(plant)] = true;
      }
    }
  }

  /** Chooses the flows of step k. {@code drops} are by plant, as in {@link Tailrace#level}. */
  void dispatch(int k, RiverState state, double[] drops, Trajectory plan) {
    int planned = plan.grid().stepAt(state.epochSecond());
    IntConsumer prepare =
        plant -> {
          leeways.get(plant).update(k, arriving(plant, k, state), plan, planned);
          plants.get(plant).bound(plan, planned);
        };
    for (int plant = 0; plant < river.size(); plant++) {
      plants.get(plant).enter(state, drops[plant], plan, planned);
      prepare.accept(plant);
    }
    double load = conditions.netLoad(k);
    double shift = balance(each -> sweep(each, prepare, false) - load);
    sweep(shift, prepare, true);
  }

  private double balance(UnivariateFunction surplus) {
    double planned = surplus.value(0);
    if (Math.abs(planned) <= ACCURACY) {
      return 0;
    }
    double end = planned > 0 ? Powerhouse.LEAST_SHIFT : 1;
    if (surplus.value(end) * planned >= 0) {
      return end;
    }
    return search.solve(MAX_EVALUATIONS, surplus, Math.min(0, end), Math.max(0, end));
  }

  /** The cascade's power at a shift, worked out from the top of the river down. */
  private double sweep(double shift, IntConsumer prepare, boolean settle) {
    double total = 0;
    for (int plant = 0; plant < river.size(); plant++) {
      if (fed[plant]) {
        prepare.accept(plant);
      }
      double power = plants.get(plant).powerAt(shift);
      if (settle || feeds[plant]) {
        plants.get(plant).generate(power);
      }
      total += power;
    }
    return total;
  }

  /** What an operator would expect to reach a pool, from the travel times. */
  private double arriving(int plant, int k, RiverState state) {
    double seconds = run.grid().seconds(k);
    double volume = conditions.inflow().get(plant).values()[k] * seconds;
    for (int above = 0; above < plant; above++) {
      if (river.downstreamOf(above) == plant) {
        double travel = travel(above);
        double fromEarlier = Math.min(travel, seconds);
        volume += (seconds - fromEarlier) * outflow(above);
        if (travel > 0) {
          volume += fromEarlier * state.released(above, travel, travel - fromEarlier);
        }
      }
    }
    return volume / seconds;
  }

  private double travel(int plant) {
    return (double) river.plant(plant).travelTime().toMillis() / 1000;
  }

  double turbine(int plant) {
    return plants.get(plant).turbine;
  }

  double outflow(int plant) {
    return plants.get(plant).outflow();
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
