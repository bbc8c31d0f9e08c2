package org.headrace.model.hydraulics;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.headrace.api.Notes;
import org.headrace.api.Source;
import org.headrace.api.model.Hydraulics;
import org.headrace.api.model.HydraulicsFactory;
import org.headrace.api.option.Node;
import org.headrace.api.option.Option;
import org.headrace.api.option.Settings;
import org.headrace.api.option.Type;
import org.headrace.api.river.Plant;
import org.headrace.api.river.River;
import org.osgi.service.component.annotations.Component;

/** Level pools, joined by reaches that delay and spread the water. */
@Component
public final class MuskingumHydraulics implements HydraulicsFactory {
  private static final Type<Double> FRACTION =
      Type.number().where(x -> x >= 0 && x <= 0.5, "a number from 0 to 0.5");
  private static final Option<Double> WEIGHTING =
      Option.of("weighting", FRACTION, "Muskingum's X: 0 spreads a release most, and 0.5 least.")
          .orElse("0.2");
  private static final Option<Duration> OWN_STORAGE_TIME =
      Option.of(
          "storage-time", Type.duration(), "Muskingum's K. By default, the plant's travel time.");
  private static final Option<Double> OWN_WEIGHTING =
      Option.of("weighting", FRACTION, "Muskingum's X for this reach.");
  private static final Option<Map<String, Settings>> REACHES =
      Option.of(
              "reaches",
              Type.named(Type.group(List.of(OWN_STORAGE_TIME, OWN_WEIGHTING))),
              "The parameters of single reaches, each under the plant that releases into it.")
          .orElse(Node.map());

  @Override
  public String name() {
    return "muskingum";
  }

  @Override
  public String summary() {
    return "Level pools; each release is delayed and spread by the storage of the reach below.";
  }

  @Override
  public List<Option<?>> options() {
    return List.of(WEIGHTING, REACHES);
  }

  @Override
  public Hydraulics create(River river, Settings settings, Notes notes) {
    Map<String, Settings> given = settings.get(REACHES);
    given.forEach(
        (id, own) -> {
          Source where = own.node().source();
          if (river.downstreamOf(river.indexOf(id, where)) < 0) {
            throw where.error(
                "plant " + id + " has no reach below it. Expected a plant with a 'downstream'.");
          }
        });
    List<Reach> reaches = new ArrayList<>();
    for (Plant plant : river.plants()) {
      Optional<Settings> own = Optional.ofNullable(given.get(plant.id()));
      Duration time = own.flatMap(keys -> keys.find(OWN_STORAGE_TIME)).orElse(plant.travelTime());
      double weighting =
          own.flatMap(keys -> keys.find(OWN_WEIGHTING)).orElse(settings.get(WEIGHTING));
      Runnable warn = () -> notes.warn(backflowWarning(plant));
      reaches.add(
          time.isZero()
              ? new DelayReach(0)
              : new MuskingumReach(time.toMillis() / 1000.0, weighting, warn));
    }
    return new LevelPools(river, reaches);
  }

  private static String backflowWarning(Plant plant) {
    return "After a sharp rise in the outflow of "
        + plant.id()
        + ", Muskingum routing gives a brief negative arrival below it. No water is lost;"
        + " a lower 'weighting' avoids the dip.";
  }
}
