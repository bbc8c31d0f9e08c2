package org.headrace.model.hydraulics.saintvenant;

import java.time.Duration;
import org.headrace.api.model.Hydraulics;
import org.headrace.api.option.Node;
import org.headrace.api.river.Plant;
import org.headrace.api.river.Pool;
import org.headrace.api.river.River;
import org.headrace.testkit.HydraulicsContract;
import org.headrace.testkit.TestNotes;
import org.headrace.testkit.TestRivers;

class SaintVenantContractTest extends HydraulicsContract {
  @Override
  protected Hydraulics hydraulics(River river) {
    Node canal =
        Channels.reach(
            "8 km", 0.03, Channels.map("bed", "80 m", "width", "400 m", "side-slope", "2"));
    Node reaches =
        Node.map()
            .with("TOP", canal)
            .with("MID", canal)
            .with("JOIN", canal.with("joins", Channels.map("SIDE", "3 km")))
            .with("END", canal);
    return Channels.hydraulics(
        river, Channels.map("spacing", "1 km").with("reaches", reaches), new TestNotes());
  }

  /** The plan is linear about its start, and JOIN's area steps by half just above that. */
  @Override
  protected River river() {
    return River.of(
        "",
        TestRivers.confluence().plants().stream()
            .map(
                plant -> {
                  Plant.Builder upright =
                      Plant.builder(plant.id()).pool(Pool.ofArea(plant.pool().area(100)));
                  plant.downstream().ifPresent(below -> upright.downstream(below, Duration.ZERO));
                  return upright.build();
                })
            .toList());
  }

  /** The flows swing by 40%, and the levels by up to 0.8 m: a hundredth of that. */
  @Override
  protected double linearisationTolerance() {
    return 0.008;
  }
}
