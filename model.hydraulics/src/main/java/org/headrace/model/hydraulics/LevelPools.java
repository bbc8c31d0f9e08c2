package org.headrace.model.hydraulics;

import java.util.List;
import org.headrace.api.model.Horizon;
import org.headrace.api.model.Hydraulics;
import org.headrace.api.model.Simulation;
import org.headrace.api.model.WaterBalance;
import org.headrace.api.river.Plant;
import org.headrace.api.river.Pool;
import org.headrace.api.river.River;
import org.headrace.api.river.RiverState;

/** Pools with level surfaces, each fed through a {@link Reach} by the plants above it. */
final class LevelPools implements Hydraulics {
  private final River river;
  private final List<Pool> pools;
  private final List<Reach> reaches;

  /** Takes the reach below each plant; that of a last plant is never used. */
  LevelPools(River river, List<Reach> reaches) {
    this.river = river;
    this.pools = river.plants().stream().map(Plant::pool).toList();
    this.reaches = List.copyOf(reaches);
  }

  @Override
  public Simulation start(RiverState state) {
    return new LevelPoolRun(river, reaches, state);
  }

  @Override
  public WaterBalance linearise(Horizon horizon) {
    PoolRows[] rows = new PoolRows[river.size()];
    for (int plant = 0; plant < rows.length; plant++) {
      rows[plant] = new PoolRows(horizon, plant, river.plant(plant).id(), pools.get(plant));
    }
    for (int plant = 0; plant < rows.length; plant++) {
      if (river.downstreamOf(plant) >= 0) {
        reaches.get(plant).linearise(horizon, plant, rows[river.downstreamOf(plant)]);
      }
    }
    return (plant, step) -> rows[plant].row(step);
  }
}
