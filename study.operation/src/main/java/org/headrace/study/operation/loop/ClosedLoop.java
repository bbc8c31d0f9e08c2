package org.headrace.study.operation.loop;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.headrace.api.RunFailedException;
import org.headrace.api.control.Outlook;
import org.headrace.api.control.Plan;
import org.headrace.api.model.RiverModel;
import org.headrace.api.model.Simulation;
import org.headrace.api.river.Pool;
import org.headrace.api.river.Quantity;
import org.headrace.api.river.River;
import org.headrace.api.river.RiverState;
import org.headrace.api.river.Trajectory;
import org.headrace.api.series.TimeGrid;
import org.headrace.study.operation.forecast.Profile;

/** Steps the reference river under one plan after another. */
public final class ClosedLoop {
  private final RiverModel reference;
  private final Conditions conditions;
  private final River river;
  private final TimeGrid grid;
  private final Trajectory course;
  private final Simulation simulation;
  private final Dispatcher dispatcher;
  private final double[] drops;
  private final double[] firstInTransit;
  private final double[] upReserve;
  private final double[] downReserve;
  private int stamp;

  public ClosedLoop(RiverModel reference, Conditions conditions) {
    this.reference = reference;
    this.conditions = conditions;
    river = reference.river();
    grid = conditions.grid();
    simulation = reference.hydraulics().start(conditions.start());
    Trajectory.Builder empty = Trajectory.builder(river, grid, conditions.start());
    for (int plant = 0; plant < river.size(); plant++) {
      for (Quantity quantity : Quantity.values()) {
        empty.set(plant, quantity, new double[grid.steps() + (quantity.isLevel() ? 1 : 0)]);
      }
      empty.set(plant, Quantity.INFLOW, conditions.inflow().get(plant).values());
    }
    course = empty.build();
    readLevels();
    dispatcher = new Dispatcher(reference, course, conditions);
    drops = byPlant(plant -> reference.settledDrop(plant, course.stateAt(0)));
    firstInTransit = byPlant(simulation::inTransit);
    upReserve = new double[grid.steps()];
    downReserve = new double[grid.steps()];
  }

  /** Follows one plan from the start to the end. */
  public static Run follow(RiverModel reference, Conditions conditions, Plan plan) {
    ClosedLoop loop = new ClosedLoop(reference, conditions);
    loop.advance(plan, conditions.grid().steps());
    return loop.finish();
  }

  public boolean isOver() {
    return stamp == grid.steps();
  }

  public Outlook outlook(Forecaster forecaster) {
    return forecaster.at(course, stamp);
  }

  /** Follows a plan for so many steps, or to the end. */
  public void advance(Plan plan, int steps) {
    for (int i = 0; i < steps && !isOver(); i++) {
      step(plan);
    }
  }

  private void step(Plan plan) {
    int k = stamp;
    RiverState state = course.stateAt(k);
    Trajectory planned = plan.course();
    int at = planned.grid().stepAt(state.epochSecond());
    dispatcher.dispatch(k, state, drops, planned);
    double[] outflow =
        byPlant(
            plant ->
                plan.fixesFlows()
                    ? planned.get(plant, Quantity.OUTFLOW)[at]
                    : dispatcher.outflow(plant));
    double total = 0;
    for (int plant = 0; plant < river.size(); plant++) {
      double turbine =
          plan.fixesFlows() ? planned.get(plant, Quantity.TURBINE)[at] : dispatcher.turbine(plant);
      if (!Double.isFinite(turbine + outflow[plant])) {
        throw new RunFailedException(
            "the plan for plant "
                + river.plant(plant).id()
                + " at "
                + grid.time(k)
                + " is not finite.");
      }
      double tailwater = reference.tailwater(plant, state, outflow[plant], drops[plant]);
      double power = reference.power(plant, turbine, state.forebay(plant) - tailwater);
      drops[plant] = tailwater - reference.levelBelow(plant, state);
      course.get(plant, Quantity.TURBINE)[k] = turbine;
      course.get(plant, Quantity.SPILL)[k] = outflow[plant] - turbine;
      course.get(plant, Quantity.OUTFLOW)[k] = outflow[plant];
      course.get(plant, Quantity.TAILWATER)[k] = tailwater;
      course.get(plant, Quantity.POWER)[k] = power;
      total += power;
    }
    upReserve[k] = Math.max(0, dispatcher.ceiling() - total);
    downReserve[k] = Math.max(0, total - dispatcher.mustRun());
    simulation.step(
        grid.seconds(k), byPlant(plant -> conditions.inflow().get(plant).values()[k]), outflow);
    stamp++;
    readLevels();
  }

  private void readLevels() {
    for (int plant = 0; plant < river.size(); plant++) {
      double level = simulation.forebay(plant);
      if (!Double.isFinite(level)) {
        throw new RunFailedException(
            "the hydraulics gave a forebay of "
                + level
                + " for plant "
                + river.plant(plant).id()
                + " at "
                + grid.time(stamp)
                + ".");
      }
      course.get(plant, Quantity.FOREBAY)[stamp] = level;
    }
  }

  /** The whole run, once it is over. */
  public Run finish() {
    int end = grid.steps();
    for (int plant = 0; plant < river.size(); plant++) {
      course.get(plant, Quantity.TAILWATER)[end] =
          reference.tailwater(
              plant,
              course.stateAt(end),
              course.get(plant, Quantity.OUTFLOW)[end - 1],
              drops[plant]);
    }
    double balanceError =
        Arrays.stream(byPlant(this::unexplainedRise)).map(Math::abs).max().orElse(0);
    return new Run(
        course,
        conditions.netLoad(),
        upReserve,
        downReserve,
        byPlant(simulation::inTransit),
        balanceError,
        Breaches.of(course));
  }

  /** Redoes a pool's water balance from the flows alone. */
  private double unexplainedRise(int plant) {
    double gained =
        volume(plant, Quantity.INFLOW)
            - volume(plant, Quantity.OUTFLOW)
            + firstInTransit[plant]
            - simulation.inTransit(plant);
    for (int above : river.upstreamOf(plant)) {
      gained += volume(above, Quantity.OUTFLOW);
    }
    double[] forebay = course.get(plant, Quantity.FOREBAY);
    Pool pool = river.plant(plant).pool();
    return forebay[grid.steps()] - pool.level(pool.volume(forebay[0]) + gained);
  }

  private double volume(int plant, Quantity flow) {
    return new Profile(grid, course.get(plant, flow)).integral();
  }

  private double[] byPlant(IntToDoubleFunction value) {
    double[] values = new double[river.size()];
    Arrays.setAll(values, value);
    return values;
  }
}
