package org.headrace.study.operation.schedule;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.headrace.api.Dimension;
import org.headrace.api.option.Node;
import org.headrace.api.option.Option;
import org.headrace.api.option.Type;
import org.headrace.api.river.Limit;
import org.headrace.api.river.Plant;
import org.headrace.api.river.Quantity;
import org.headrace.api.river.River;
import org.headrace.api.river.RiverState;
import org.headrace.api.study.StudyContext;

/** Turns the levels that a schedule must end at into limits of the river. */
final class EndLevels {
  static final Option<Node> OPTION =
      Option.of(
          "end",
          Type.free("'start', or by plant a level or 'start'"),
          "The least level of each pool at the end; 'start' is the level that it began at.");

  private EndLevels() {}

  static River applyTo(StudyContext context, RiverState start, long end) {
    River river = context.river();
    Optional<Node> given = context.settings().find(OPTION);
    if (given.isEmpty()) {
      return river;
    }
    List<Plant> plants = new ArrayList<>(river.plants());
    Map<String, Node> levels = new LinkedHashMap<>();
    if (given.get().shape() == Node.Shape.MAP) {
      levels.putAll(given.get().entries());
    } else {
      Type.word("start").read(given.get(), context.services());
      plants.forEach(plant -> levels.put(plant.id(), given.get()));
    }
    levels.forEach(
        (id, written) -> {
          int plant = river.indexOf(id, written.source());
          double highest = plants.get(plant).limit(Quantity.FOREBAY).max(end);
          boolean asAtStart = written.text().equals("start");
          double level =
              asAtStart
                  ? start.forebay(plant)
                  : Type.quantity(Dimension.LENGTH).read(written, context.services());
          if (level > highest && !asAtStart) {
            throw written
                .source()
                .error(
                    "the end level of "
                        + id
                        + " is above its forebay limit. Expected at most "
                        + highest
                        + " m.");
          }
          if (level > highest) {
            context.notes().add(id + " starts above its forebay limit, so it ends at that limit.");
          }
          plants.set(plant, endingAt(plants.get(plant), Math.min(level, highest), end));
        });
    return River.of(river.name(), plants);
  }

  private static Plant endingAt(Plant plant, double level, long end) {
    Plant.Builder changed =
        Plant.builder(plant.id()).name(plant.name()).pool(plant.pool()).source(plant.source());
    plant.downstream().ifPresent(below -> changed.downstream(below, plant.travelTime()));
    for (Quantity quantity : Quantity.values()) {
      changed.limit(quantity, plant.limit(quantity));
    }
    Limit usual = plant.limit(Quantity.FOREBAY);
    return changed
        .limit(
            Quantity.FOREBAY,
            usual.withMin(time -> time < end ? usual.min(time) : Math.max(level, usual.min(time))))
        .build();
  }
}
