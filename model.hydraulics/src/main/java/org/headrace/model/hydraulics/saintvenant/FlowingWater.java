package org.headrace.model.hydraulics.saintvenant;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.headrace.api.model.Horizon;
import org.headrace.api.river.Plant;
import org.headrace.api.river.River;
import org.headrace.api.river.RiverState;
import org.headrace.api.series.TimeGrid;

/** The water of a reach, during one run. */
final class FlowingWater implements Water {
  private final River river;
  private final int plant;
  private final Reach reach;
  private final Timing timing;
  private final Inlets inlets;
  private final ReachFlow flow;
  private final DoubleUnaryOperator shownVolume;

  FlowingWater(River river, int plant, Reach reach, Timing timing, RiverState state) {
    this.river = river;
    this.plant = plant;
    this.reach = reach;
    this.timing = timing;
    double forebay = state.forebay(plant);
    inlets = new Inlets(reach, plant, river.upstreamOf(plant), forebay);
    flow = spinUp(state);
    Plant owner = river.plant(plant);
    if (owner.hasPool()) {
      double datum = reach.flatVolume(forebay) - owner.pool().volume(forebay);
      shownVolume = level -> datum + owner.pool().volume(level);
    } else {
      shownVolume = reach::flatVolume;
    }
  }

  /**
   * A state tells only the forebay and the releases. So the reach starts steady before the oldest
   * change of release in the spin-up, replays the rest, and is lifted to meet the forebay.
   */
  private ReachFlow spinUp(RiverState state) {
    int steps = timing.parts(timing.spinUp());
    double[] oldest = releasedBefore(state, steps);
    while (steps > 0 && Arrays.equals(oldest, releasedBefore(state, steps - 1))) {
      steps--;
    }
    double start = (double) state.epochSecond() - steps * timing.step();
    double forebay = state.forebay(plant);
    ReachFlow spun =
        new ReachFlow(
            reach, timing.theta(), Backwater.profile(reach, forebay, oldest, start), start);
    while (steps > 0) {
      spun.advance(timing.step(), releasedBefore(state, --steps));
    }
    spun.lift(forebay - spun.level(reach.channel().dam()));
    return spun;
  }

  /** The sources in the step that ended this many steps before the state. */
  private double[] releasedBefore(RiverState state, int steps) {
    return inlets.balanced(
        Flows.released(state, river.size(), (steps + 1) * timing.step(), steps * timing.step()));
  }

  @Override
  public void step(double seconds, Flows flows) {
    double[] sources = inlets.sources(flows);
    int parts = timing.parts(seconds);
    for (int part = 0; part < parts; part++) {
      flow.advance(seconds / parts, sources);
    }
  }

  @Override
  public double forebay() {
    return flow.level(reach.channel().dam());
  }

  /** The level where a plant above joins the reach, in m. */
  double levelBelow(int above) {
    double[] shares = inlets.release(Arrays.binarySearch(river.upstreamOf(plant), above));
    return IntStream.range(0, shares.length)
        .mapToDouble(node -> shares[node] * flow.level(node))
        .sum();
  }

  @Override
  public double inTransit() {
    return flow.volume() - shownVolume.applyAsDouble(forebay());
  }

  /**
   * The plan is a departure from holding the latest releases, with the inflow that would balance
   * them. That course is simulated in full, and the departure by the tangent at its steady profile.
   */
  @Override
  public Rows linearise(Horizon horizon) {
    TimeGrid grid = horizon.grid();
    Flows held = Flows.released(horizon.state(), river.size(), timing.step(), 0);
    held.inflow[plant] =
        held.outflow[plant]
            - Arrays.stream(river.upstreamOf(plant))
                .mapToDouble(above -> held.outflow[above])
                .sum();
    double start = forebay();
    double[] profile =
        Backwater.profile(reach, start, inlets.sources(held), (double) grid.epochSecond(0));
    LinearReach tangent =
        new LinearReach(
            reach, timing.theta(), profile, grid.seconds(0) / timing.parts(grid.seconds(0)));
    double surface =
        (shownVolume.applyAsDouble(start + Regime.DRY) - shownVolume.applyAsDouble(start))
            / Regime.DRY;
    double[] heldRise = new double[grid.steps()];
    for (int k = 0; k < heldRise.length; k++) {
      step(grid.seconds(k), held);
      heldRise[k] = forebay() - start;
    }
    ResponseRows rows =
        new ResponseRows(horizon, plant, river.plant(plant).id(), surface, heldRise);
    double duration = (double) grid.period().length().toSeconds();
    rows.addInflow(held.inflow[plant], tangent.stepResponse(inlets.inflow(), duration));
    rows.addRelease(plant, held.outflow[plant], tangent.stepResponse(inlets.dam(), duration));
    int[] above = river.upstreamOf(plant);
    for (int i = 0; i < above.length; i++) {
      rows.addRelease(
          above[i], held.outflow[above[i]], tangent.stepResponse(inlets.release(i), duration));
    }
    return rows;
  }
}
