package org.headrace.testkit;

import java.time.Duration;
import java.util.Collections;
import java.util.List;
import org.headrace.api.model.Hpf;
import org.headrace.api.model.RiverModel;
import org.headrace.api.model.Tailrace;
import org.headrace.api.option.Node;
import org.headrace.api.river.Limit;
import org.headrace.api.river.Plant;
import org.headrace.api.river.Pool;
import org.headrace.api.river.Quantity;
import org.headrace.api.river.River;

/** A river model simple enough to work by hand: no travel time, 50 m of head and 90% efficiency. */
public final class TestCascade {
  /** The level of every pool, in m. */
  public static final double FOREBAY = 100;

  /** The MW that each m3/s makes at that level. */
  public static final double PRODUCTIVITY = 0.9 * Hpf.WATER_POWER * 50;

  private TestCascade() {}

  /** A plant with a pool of this area in m2, levels of 99 to 101 m, and turbines for 400 m3/s. */
  public static Plant.Builder plant(String id, double area) {
    return Plant.builder(id)
        .pool(Pool.ofArea(area))
        .limit(Quantity.FOREBAY, Limit.between(99, 101))
        .limit(Quantity.TURBINE, Limit.between(0, 400));
  }

  /** UP, of 10 km2, above DOWN, of 2 km2. */
  public static RiverModel twoPlants() {
    return of(
        plant("UP", 10e6).downstream("DOWN", Duration.ZERO).build(), plant("DOWN", 2e6).build());
  }

  public static RiverModel of(Plant... plants) {
    River river = River.of("Test", List.of(plants));
    return RiverModel.of(
        river,
        new InstantHydraulics(river),
        Collections.nCopies(plants.length, new Simple()),
        Collections.nCopies(plants.length, new Simple()));
  }

  private static final class Simple implements Tailrace, Hpf {
    @Override
    public double level(double outflow, double downstream, double drop) {
      return FOREBAY - 50;
    }

    @Override
    public double power(double flow, double head) {
      return 0.9 * WATER_POWER * flow * head;
    }

    @Override
    public Node parameters() {
      return Node.map();
    }
  }
}
