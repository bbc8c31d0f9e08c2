package com.example;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import org.headrace.api.Notes;
import org.headrace.api.model.Horizon;
import org.headrace.api.model.Hydraulics;
import org.headrace.api.model.HydraulicsFactory;
import org.headrace.api.model.Simulation;
import org.headrace.api.model.WaterBalance;
import org.headrace.api.option.Option;
import org.headrace.api.option.Settings;
import org.headrace.api.option.Type;
import org.headrace.api.river.Plant;
import org.headrace.api.river.Pool;
import org.headrace.api.river.River;
import org.headrace.api.river.RiverState;
import org.headrace.api.solver.ProblemBuilder;
import org.osgi.service.component.annotations.Component;

/** Level pools, with each release reaching the pool below at once. */
@Component
public final class MyHydraulics implements HydraulicsFactory {
  private static final Option<Duration> TOLERATED =
      Option.of(
              "tolerated", Type.duration(), "The longest travel time to ignore without a warning.")
          .orElse("15 min");

  @Override
  public String name() {
    return "@name@";
  }

  @Override
  public String summary() {
    return "Level pools with no travel time between them.";
  }

  @Override
  public List<Option<?>> options() {
    return List.of(TOLERATED);
  }

  @Override
  public Hydraulics create(River river, Settings settings, Notes notes) {
    for (Plant plant : river.plants()) {
      if (plant.travelTime().compareTo(settings.get(TOLERATED)) > 0) {
        notes.warn(name() + " ignores the travel time below " + plant.id() + ".");
      }
    }
    return new Pools(river);
  }

  private record Pools(River river) implements Hydraulics {
    @Override
    public Simulation start(RiverState state) {
      return new Run(river, state);
    }

    /** For each pool and step: storing + outflow - arrival = local inflow, in m3/s. */
    @Override
    public WaterBalance linearise(Horizon horizon) {
      ProblemBuilder problem = horizon.problem();
      int[][] rows = new int[river.size()][horizon.grid().steps()];
      for (int plant = 0; plant < river.size(); plant++) {
        Plant dam = river.plant(plant);
        for (int step = 0; step < horizon.grid().steps(); step++) {
          double inflow = horizon.inflow(plant, step);
          int row = problem.addRow("balance", dam.id(), step, inflow, inflow);
          rows[plant][step] = row;
          double perMetre = meanArea(horizon, plant, step) / horizon.grid().seconds(step);
          problem.addTerm(row, horizon.rise(plant, step), perMetre);
          if (step > 0) {
            problem.addTerm(row, horizon.rise(plant, step - 1), -perMetre);
          }
          problem.addTerm(row, horizon.outflow(plant, step), 1);
          for (int above : river.upstreamOf(plant)) {
            problem.addTerm(row, horizon.outflow(above, step), -1);
          }
        }
      }
      return (plant, step) -> rows[plant][step];
    }

    /** The area of a pool between the levels expected at the two ends of a step, in m2. */
    private double meanArea(Horizon horizon, int plant, int step) {
      Pool pool = river.plant(plant).pool();
      double from =
          step == 0 ? horizon.state().forebay(plant) : horizon.expectedForebay(plant, step - 1);
      double to = horizon.expectedForebay(plant, step);
      return Math.abs(to - from) < 1e-6
          ? pool.area(to)
          : (pool.volume(to) - pool.volume(from)) / (to - from);
    }
  }

  private static final class Run implements Simulation {
    private final River river;
    private final double[] volume;
    private final double[] arrival;

    Run(River river, RiverState state) {
      this.river = river;
      volume = new double[river.size()];
      arrival = new double[river.size()];
      Arrays.setAll(volume, plant -> river.plant(plant).pool().volume(state.forebay(plant)));
    }

    @Override
    public void step(double seconds, double[] inflow, double[] outflow) {
      for (int plant = 0; plant < river.size(); plant++) {
        arrival[plant] = Arrays.stream(river.upstreamOf(plant)).mapToDouble(i -> outflow[i]).sum();
        volume[plant] += (inflow[plant] + arrival[plant] - outflow[plant]) * seconds;
      }
    }

    @Override
    public double forebay(int plant) {
      return river.plant(plant).pool().level(volume[plant]);
    }

    @Override
    public double arrival(int plant) {
      return arrival[plant];
    }

    @Override
    public double inTransit(int plant) {
      return 0;
    }
  }
}
