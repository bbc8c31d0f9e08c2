package org.headrace.model.store;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.headrace.api.model.HpfFactory;
import org.headrace.api.model.PlantModel;
import org.headrace.api.model.PlantModelFactory;
import org.headrace.api.model.Tailrace;
import org.headrace.api.model.TailraceFactory;
import org.headrace.api.option.Choice;
import org.headrace.api.option.Node;
import org.headrace.api.option.Option;
import org.headrace.api.option.Services;
import org.headrace.api.option.Settings;
import org.headrace.api.option.Type;
import org.headrace.api.river.Plant;
import org.headrace.api.river.River;

/** Saved or given models: {@code {format: 1, plants: {ID: {KIND: {NAME: PARAMETERS}}}}}. */
final class ModelFile {
  static final ModelFile EMPTY = new ModelFile(Map.of());

  private static final int FORMAT = 1;
  private static final Type<Map<String, Node>> BY_NAME = Type.named(Type.free("its parameters"));
  private static final Option<Map<String, Node>> TAILRACES =
      Option.of(Kind.TAILRACE.key, BY_NAME, "The plant's tailraces, by name.").orElse(Node.map());
  private static final Option<Map<String, Node>> HPFS =
      Option.of(Kind.HPF.key, BY_NAME, "The plant's HPFs, by name.").orElse(Node.map());
  private static final Option<Double> VERSION =
      Option.of(
              "format",
              Type.number()
                  .where(
                      format -> format == FORMAT,
                      FORMAT
                          + ", the only format of model file that this version of Headrace reads"),
              "The version of the layout.")
          .required();
  private static final Option<Map<String, Settings>> PLANTS =
      Option.of(
              "plants",
              Type.named(Type.group(List.of(TAILRACES, HPFS))),
              "The models of each plant.")
          .required();

  private final Map<String, Settings> plants;

  private ModelFile(Map<String, Settings> plants) {
    this.plants = plants;
  }

  /**
   * Checks the layout, the plants and the names, so that a misspelling is never silently fitted
   * instead. A file that has every plant of the river may have others too. Parameters are checked
   * when a model is used.
   */
  static ModelFile read(Node content, River river, Services services) {
    // The version first: a later format may have other keys.
    content.get(VERSION.key()).ifPresent(format -> VERSION.type().read(format, services));
    Map<String, Settings> plants =
        Settings.read(List.of(VERSION, PLANTS), content, services).get(PLANTS);
    boolean hasEveryPlant = river.plants().stream().map(Plant::id).allMatch(plants::containsKey);
    plants.forEach(
        (id, models) -> {
          if (!hasEveryPlant) {
            river.indexOf(id, models.node().source());
          }
          models
              .get(TAILRACES)
              .forEach((name, entry) -> services.get(TailraceFactory.class, name, entry.source()));
          models
              .get(HPFS)
              .forEach((name, entry) -> services.get(HpfFactory.class, name, entry.source()));
        });
    return new ModelFile(plants);
  }

  /** The content of a file with these plants. */
  static Node content(Node plants) {
    return Node.map().with(VERSION.key(), FORMAT).with(PLANTS.key(), plants);
  }

  boolean isEmpty() {
    return plants.isEmpty();
  }

  Optional<Held> load(
      Kind kind, Choice<? extends PlantModelFactory<?>> choice, Plant plant, Services services) {
    return Optional.ofNullable(plants.get(plant.id()))
        .map(models -> models.get(kind == Kind.TAILRACE ? TAILRACES : HPFS).get(choice.name()))
        .map(
            entry -> {
              PlantModelFactory<?> factory = choice.service();
              Settings parameters =
                  Settings.read(factory.parameters(), entry.without(Provenance.KEY), services);
              PlantModel model = factory.load(parameters, choice.settings());
              if (model instanceof Tailrace tailrace
                  && plant.downstream().isEmpty()
                  && Double.isNaN(tailrace.level(1, Double.NaN, Double.NaN))) {
                throw entry
                    .source()
                    .error(
                        "plant "
                            + plant.id()
                            + " has no pool below. Expected a tailrace that depends on outflow alone.");
              }
              return new Held(
                  model,
                  entry
                      .get(Provenance.KEY)
                      .map(fitted -> Provenance.read(kind, fitted, services))
                      .orElse(Provenance.NONE));
            });
  }
}
