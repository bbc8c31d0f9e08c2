package org.headrace.model.hydraulics.saintvenant;

import org.headrace.api.model.Horizon;
import org.headrace.api.river.Pool;
import org.headrace.api.river.River;
import org.headrace.api.solver.ProblemBuilder;

/** A pool at the head of the river that has no reach: it rises and falls level. */
final class FlatWater implements Water {
  private final int plant;
  private final String id;
  private final Pool pool;
  private double volume;

  FlatWater(River river, int plant, double forebay) {
    this.plant = plant;
    id = river.plant(plant).id();
    pool = river.plant(plant).pool();
    volume = pool.volume(forebay);
  }

  @Override
  public void step(double seconds, Flows flows) {
    volume += seconds * (flows.inflow[plant] - flows.outflow[plant] - flows.filling[plant]);
  }

  @Override
  public double forebay() {
    return pool.level(volume);
  }

  @Override
  public double inTransit() {
    return 0;
  }

  /** The volume gained by each stamp is {@code offset + area * rise}, about the level expected. */
  @Override
  public Rows linearise(Horizon horizon) {
    ProblemBuilder problem = horizon.problem();
    int[] rows = new int[horizon.grid().steps()];
    double start = horizon.state().forebay(plant);
    double earlierArea = 0;
    double earlierOffset = 0;
    for (int k = 0; k < rows.length; k++) {
      double seconds = horizon.grid().seconds(k);
      double expected = horizon.expectedForebay(plant, k);
      double area = pool.area(expected);
      double offset = pool.volume(expected) - volume - area * (expected - start);
      double supply = horizon.inflow(plant, k) - (offset - earlierOffset) / seconds;
      rows[k] = problem.addRow("balance", id, k, supply, supply);
      problem.addTerm(rows[k], horizon.outflow(plant, k), 1);
      problem.addTerm(rows[k], horizon.rise(plant, k), area / seconds);
      if (k > 0) {
        problem.addTerm(rows[k], horizon.rise(plant, k - 1), -earlierArea / seconds);
      }
      earlierArea = area;
      earlierOffset = offset;
    }
    return step -> rows[step];
  }
}
