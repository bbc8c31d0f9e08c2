package org.headrace.model.store;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.headrace.api.model.Range;
import org.headrace.api.option.Node;
import org.headrace.api.option.Option;
import org.headrace.api.option.Services;
import org.headrace.api.option.Settings;
import org.headrace.api.option.Type;
import org.headrace.api.records.Observations;
import org.headrace.api.series.Period;

/**
 * What a model was fitted to: the {@code fitted} key beside its parameters.
 *
 * @param node that key's content; empty for a model given by hand
 */
record Provenance(Node node, Map<Driver, Range> ranges) {
  static final String KEY = "fitted";
  static final Provenance NONE = new Provenance(Node.map(), Map.of());

  private static final Option<Period> PERIOD =
      Option.of("period", Type.period(), "The calibration period.");
  private static final Option<Integer> ROWS =
      Option.of("rows", Type.integer(0, Integer.MAX_VALUE), "How many rows were offered.");
  private static final Option<Node> OPTIONS =
      Option.of("options", Type.free("keys and values"), "The options given to the fit.");

  static Provenance of(Kind kind, Observations rows, Period period, Settings options) {
    Node node =
        Node.map()
            .with(
                PERIOD.key(),
                Node.map()
                    .with("from", period.from().toString())
                    .with("to", period.to().toString()))
            .with(ROWS.key(), rows.size());
    if (!options.node().entries().isEmpty()) {
      node = node.with(OPTIONS.key(), options.node());
    }
    Map<Driver, Range> ranges = new EnumMap<>(Driver.class);
    for (Driver driver : kind.drivers) {
      double[] values = driver.values(rows);
      if (values.length > 0) {
        Range range = Range.of(values.length, row -> values[row]);
        // Rounded outwards to a hundredth, for the reader.
        range = new Range(Math.floor(range.min() * 100) / 100, Math.ceil(range.max() * 100) / 100);
        ranges.put(driver, range);
        node = node.with(driver.key, range.node(driver.dimension));
      }
    }
    return new Provenance(node, ranges);
  }

  static Provenance read(Kind kind, Node node, Services services) {
    List<Option<?>> keys = new ArrayList<>(List.of(PERIOD, ROWS, OPTIONS));
    kind.drivers.forEach(driver -> keys.add(driver.option()));
    Settings given = Settings.read(keys, node, services);
    Map<Driver, Range> ranges = new EnumMap<>(Driver.class);
    kind.drivers.forEach(
        driver -> given.find(driver.option()).ifPresent(range -> ranges.put(driver, range)));
    return new Provenance(node, ranges);
  }

  /** The options that the fit was given. */
  Node options() {
    return node.get(OPTIONS.key()).orElse(Node.map());
  }
}
