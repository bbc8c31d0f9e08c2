package org.headrace.model.hydraulics.saintvenant;

import java.util.Arrays;
import java.util.List;
import org.headrace.api.model.Horizon;
import org.headrace.api.model.Simulation;
import org.headrace.api.model.WaterBalance;
import org.headrace.api.river.River;

/** One run of a river's reaches. Dams set the flow between them, so each moves on its own. */
final class RiverFlow implements Simulation {
  private final River river;
  private final List<Water> waters;
  private final double[] arrival;

  RiverFlow(River river, List<Water> waters) {
    this.river = river;
    this.waters = waters;
    arrival = new double[river.size()];
  }

  @Override
  public void step(double seconds, double[] inflow, double[] outflow) {
    step(seconds, new Flows(inflow, outflow));
  }

  private void step(double seconds, Flows flows) {
    Arrays.fill(arrival, 0);
    for (int plant = 0; plant < arrival.length; plant++) {
      Water water = waters.get(plant);
      double inTransit = water.inTransit();
      water.step(seconds, flows);
      arrival[plant] -= (water.inTransit() - inTransit) / seconds;
      if (river.downstreamOf(plant) >= 0) {
        arrival[river.downstreamOf(plant)] += flows.outflow[plant] + flows.emptying[plant];
      }
    }
  }

  @Override
  public void stepWithLocks(
      double seconds, double[] inflow, double[] outflow, double[] filling, double[] emptying) {
    step(seconds, new Flows(inflow, outflow, filling, emptying));
  }

  @Override
  public double forebay(int plant) {
    return waters.get(plant).forebay();
  }

  @Override
  public double arrival(int plant) {
    return arrival[plant];
  }

  @Override
  public double inTransit(int plant) {
    return waters.get(plant).inTransit();
  }

  /** The level of the river below a plant, in m; NaN at the last plant. */
  double tailwater(int plant) {
    int below = river.downstreamOf(plant);
    return below >= 0 && waters.get(below) instanceof FlowingWater reach
        ? reach.levelBelow(plant)
        : Double.NaN;
  }

  WaterBalance linearise(Horizon horizon) {
    List<Water.Rows> rows = waters.stream().map(water -> water.linearise(horizon)).toList();
    return (plant, step) -> rows.get(plant).row(step);
  }
}
