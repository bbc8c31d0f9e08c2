package org.headrace.simulator;

import java.util.Arrays;
import org.headrace.api.RunFailedException;
import org.headrace.api.audit.Auditor;
import org.headrace.api.control.Operation;
import org.headrace.api.control.Outlook;
import org.headrace.api.control.Plan;
import org.headrace.api.model.RiverModel;
import org.headrace.api.model.Routing;
import org.headrace.api.river.Quantity;
import org.headrace.api.river.River;
import org.headrace.api.river.Trajectory;
import org.headrace.api.series.TimeGrid;
import org.jspecify.annotations.Nullable;

/** Steps a river under one plan after another. */
final class RiverOperation implements Operation {
  private final RiverModel reference;
  private final River river;
  private final TimeGrid grid;
  private final Outlook actual;
  private final Auditor auditor;
  private final Trajectory course;
  private final Routing routing;
  private final Step step;
  private final Dispatch dispatch;
  private final double[] drops;
  private final double[] upReserve;
  private final double[] downReserve;
  private @Nullable Followed followed;
  private int stamp;

  RiverOperation(RiverModel reference, TimeGrid grid, Outlook actual, Auditor auditor) {
    this.reference = reference;
    this.grid = grid;
    this.actual = actual;
    this.auditor = auditor;
    river = reference.river();

    Trajectory.Builder empty = Trajectory.builder(river, grid, actual.state());
    for (int owner = 0; owner < river.owners().size(); owner++) {
      if (!Crews.hasColumns(reference, owner)) {
        continue;
      }
      for (Quantity quantity : river.owners().get(owner).quantities()) {
        empty.set(owner, quantity, new double[grid.steps() + (quantity.isLevel() ? 1 : 0)]);
      }
    }
    course = empty.build();
    routing = new Routing(reference.hydraulics(), course);
    readLevels();
    drops = new double[river.size()];
    Arrays.setAll(drops, plant -> reference.settledDrop(plant, course.stateAt(0)));
    step = new Step(reference, routing.simulation(), drops);
    dispatch = new Dispatch(step, new StepRules(reference, step, actual.state(), grid.period()));
    upReserve = new double[grid.steps()];
    downReserve = new double[grid.steps()];
  }

  @Override
  public boolean isOver() {
    return stamp == grid.steps();
  }

  @Override
  public Outlook outlook() {
    return stamp == 0 ? actual : new Hindsight(actual, course, stamp);
  }

  @Override
  public void advance(Plan plan, int steps) {
    if (followed == null || !followed.plan.equals(plan)) {
      followed = new Followed(plan, outlook(), auditor);
    }
    for (int i = 0; i < steps && !isOver(); i++) {
      take(followed);
    }
    // A finished run is kept for its report, and its plan can be as large as itself.
    followed = isOver() ? null : followed;
  }

  private void take(Followed plan) {
    int k = stamp;
    step.enter(outlook(), grid.epochSecond(k + 1));
    dispatch.choose(plan);
    if (!Double.isNaN(step.load)) {
      upReserve[k] = dispatch.reserve(1);
      downReserve[k] = dispatch.reserve(-1);
    }
    for (int plant = 0; plant < river.size(); plant++) {
      course.get(plant, Quantity.INFLOW)[k] = step.inflow[plant];
      course.get(plant, Quantity.TURBINE)[k] = step.turbine[plant];
      course.get(plant, Quantity.SPILL)[k] = step.spill[plant];
      course.get(plant, Quantity.OUTFLOW)[k] = step.outflow[plant];
    }
    for (int owner = river.size(); owner < river.size() + river.transfers().size(); owner++) {
      for (Quantity quantity : river.owners().get(owner).quantities()) {
        course.get(owner, quantity)[k] = step.value(owner, quantity);
      }
    }
    routing.step();
    stamp++;
    readLevels();
    for (int plant = 0; plant < river.size(); plant++) {
      double below = reference.levelIn(course, river.downstreamOf(plant), k);
      double tailFlow = river.tailFlow(plant, step.turbine[plant], step.outflow[plant]);
      double tailwater = reference.tailwater(plant, below, tailFlow, drops[plant]);
      drops[plant] = tailwater - below;
      course.get(plant, Quantity.TAILWATER)[k] = tailwater;
      step.crews.record(course, plant, k);
      if (isOver()) {
        course.get(plant, Quantity.TAILWATER)[stamp] =
            reference.tailwater(plant, course.stateAt(stamp), tailFlow, drops[plant]);
      }
      if (!reference.hasTailwater(plant)) {
        Arrays.fill(course.get(plant, Quantity.TAILWATER), k, k + 2, Double.NaN);
      }
    }
    for (int transfer = 0; transfer < river.transfers().size(); transfer++) {
      if (river.transfers().get(transfer).pump().isPresent()) {
        course.get(river.ownerOf(transfer), Quantity.POWER)[k] =
            reference.pumpPower(course, transfer, k);
      }
    }
  }

  private void readLevels() {
    for (int plant = 0; plant < river.size(); plant++) {
      double level = routing.forebay(plant);
      if (!Double.isFinite(level)) {
        throw new RunFailedException(
            "the hydraulics gave a forebay of %s for plant %s at %s."
                .formatted(level, river.plant(plant).id(), grid.time(stamp)));
      }
      course.get(plant, Quantity.FOREBAY)[stamp] = level;
    }
  }

  @Override
  public Trajectory course() {
    return course;
  }

  @Override
  public double[] upReserve() {
    return upReserve;
  }

  @Override
  public double[] downReserve() {
    return downReserve;
  }

  @Override
  public double inTransit(int plant) {
    return routing.inTransit(plant);
  }
}
