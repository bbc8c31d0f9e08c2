package org.headrace.model.hydraulics;

import org.headrace.api.Notes;
import org.headrace.api.model.Hydraulics;
import org.headrace.api.model.HydraulicsFactory;
import org.headrace.api.option.Settings;
import org.headrace.api.river.River;
import org.osgi.service.component.annotations.Component;

/** Level pools, joined by reaches that only delay the water. */
@Component
public final class DelayHydraulics implements HydraulicsFactory {
  @Override
  public String name() {
    return "delay";
  }

  @Override
  public String summary() {
    return "Level pools; each release reaches the pool below unchanged, after its travel time.";
  }

  @Override
  public Hydraulics create(River river, Settings settings, Notes notes) {
    return new LevelPools(
        river,
        river.plants().stream()
            .<Reach>map(plant -> new DelayReach(plant.travelTime().toMillis() / 1000.0))
            .toList());
  }
}
