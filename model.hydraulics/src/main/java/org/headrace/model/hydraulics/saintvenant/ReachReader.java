package org.headrace.model.hydraulics.saintvenant;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import org.headrace.api.Dimension;
import org.headrace.api.option.Node;
import org.headrace.api.option.Option;
import org.headrace.api.option.Settings;
import org.headrace.api.option.Type;
import org.headrace.api.river.Plant;
import org.headrace.api.river.River;

/** Reads one of the {@code reaches}. */
final class ReachReader {
  private static final int MAX_NODES = 20_000;
  private static final Type<Double> DISTANCE = Type.nonNegative(Dimension.LENGTH);

  private static final Option<Double> LENGTH =
      Option.of("length", Type.positive(Dimension.LENGTH), "From the head of the reach to the dam.")
          .required();
  private static final Option<List<Settings>> SECTIONS =
      Option.of(
              "sections",
              Type.list(Type.group(SectionReader.OPTIONS))
                  .where(list -> !list.isEmpty(), "one or more sections"),
              "Cross-sections from upstream down; the first and the last hold to the ends.")
          .required();
  private static final Option<Double> MANNING =
      Option.of("manning", SectionReader.ROUGHNESS, "Manning's n.");
  private static final Option<Map<String, Double>> JOINS =
      Option.of(
              "joins",
              Type.named(DISTANCE),
              "How far down the reach each plant above joins it, if not at its head.")
          .orElse(Node.map());
  private static final Option<Double> INFLOW_AT =
      Option.of(
          "inflow-at",
          DISTANCE,
          "How far down the reach local inflow enters, if not all over its surface.");
  private static final Option<Double> LOCK_INTAKE =
      Option.of("lock-intake", DISTANCE, "How far above the dam its lock draws water.")
          .orElse("0 m");
  private static final Option<Double> LOCK_OUTLET =
      Option.of("lock-outlet", DISTANCE, "How far below each plant above its lock empties.")
          .orElse("0 m");

  static final List<Option<?>> OPTIONS =
      List.of(LENGTH, SECTIONS, MANNING, JOINS, INFLOW_AT, LOCK_INTAKE, LOCK_OUTLET);

  private final River river;
  private final int plant;
  private final String id;
  private final Settings given;
  private final double length;

  ReachReader(River river, int plant, Settings given) {
    this.river = river;
    this.plant = plant;
    this.given = given;
    id = river.plant(plant).id();
    length = given.get(LENGTH);
  }

  Reach read(double spacing) {
    if (length / spacing > MAX_NODES) {
      throw given
          .source(LENGTH)
          .error(
              "the reach above "
                  + id
                  + " would have over "
                  + MAX_NODES
                  + " nodes. Expected a greater 'spacing'.");
    }
    Channel channel = new Channel(id, stations(), spacing);
    Plant owner = river.plant(plant);
    return new Reach(
        channel, owner.hasPool() ? Lake.beside(channel, owner.pool()) : Lake.NONE, junctions());
  }

  private List<Channel.Station> stations() {
    List<Channel.Station> stations = new ArrayList<>();
    for (Settings section : given.get(SECTIONS)) {
      double at = section.get(SectionReader.AT);
      try {
        if (at > length || (!stations.isEmpty() && at <= stations.get(stations.size() - 1).at())) {
          throw new IllegalArgumentException(
              "it is out of place. Expected 'at' to rise from one section to the next, within the reach's length.");
        }
        double manning = section.find(SectionReader.MANNING).orElseGet(() -> given.get(MANNING));
        stations.add(new Channel.Station(at, SectionReader.read(section), manning));
      } catch (IllegalArgumentException e) {
        throw section
            .node()
            .source()
            .error(
                String.format(
                    Locale.ROOT,
                    "bad section at km %.2f of the reach above %s: %s",
                    at / 1000,
                    id,
                    e.getMessage()));
      }
    }
    Channel.Station first = stations.get(0);
    Channel.Station last = stations.get(stations.size() - 1);
    // A station that repeats a distance adds no node.
    stations.add(0, new Channel.Station(0, first.section(), first.manning()));
    stations.add(new Channel.Station(length, last.section(), last.manning()));
    return stations;
  }

  private Reach.Junctions junctions() {
    List<String> above =
        Arrays.stream(river.upstreamOf(plant)).mapToObj(other -> river.plant(other).id()).toList();
    Map<String, Double> joins = given.get(JOINS);
    for (String other : joins.keySet()) {
      if (!above.contains(other)) {
        throw given.source(JOINS).unknown("plant above " + id, other, above);
      }
    }
    List<Double> releases =
        above.stream().map(other -> within(JOINS, joins.getOrDefault(other, 0.0))).toList();
    OptionalDouble inflow =
        given.has(INFLOW_AT) || above.isEmpty()
            ? OptionalDouble.of(within(INFLOW_AT, given.find(INFLOW_AT).orElse(0.0)))
            : OptionalDouble.empty();
    return new Reach.Junctions(
        releases,
        releases.stream().map(at -> within(LOCK_OUTLET, at + given.get(LOCK_OUTLET))).toList(),
        within(LOCK_INTAKE, length - given.get(LOCK_INTAKE)),
        inflow);
  }

  private double within(Option<?> option, double at) {
    if (at < 0 || at > length) {
      throw given
          .source(option)
          .error(
              String.format(
                  Locale.ROOT,
                  "'%s' lies outside the reach above %s. Expected a place within its %.2f km.",
                  option.key(),
                  id,
                  length / 1000));
    }
    return at;
  }
}
