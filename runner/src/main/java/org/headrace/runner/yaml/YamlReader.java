package org.headrace.runner.yaml;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import org.headrace.api.Source;
import org.headrace.api.option.Node;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Parse;
import org.snakeyaml.engine.v2.events.AliasEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.MappingStartEvent;
import org.snakeyaml.engine.v2.events.NodeEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;

/**
 * Reads one YAML document. Every single value stays text, so that {@code NO} is a plant and {@code
 * 1.10} a name, and a value's source is the line of its key.
 */
public final class YamlReader {
  public static final int MAX_BYTES = 8 << 20;
  static final int MAX_DEPTH = 50;
  static final int MAX_VALUES = 1_000_000;
  private static final Pattern LAYOUT = Pattern.compile("(?m)(?<=^|[:,-])[ \u00A0]+");

  /** An anchored tree, with the values and the levels that each use of it adds. */
  private record Anchored(Node node, long values, int levels) {}

  private final Iterator<Event> events;
  private final IntFunction<Source> place;
  private final Map<String, Anchored> anchors = new HashMap<>();
  private long values;
  private int deepest;

  private YamlReader(String text, IntFunction<Source> place) {
    // The scanner copies its buffer each time it refills it, which is slow for a very long value.
    int longestLine = text.lines().mapToInt(String::length).max().orElse(0);
    LoadSettings settings =
        LoadSettings.builder()
            .setCodePointLimit(Integer.MAX_VALUE)
            .setBufferSize(Math.max(1024, longestLine))
            .build();
    events = new Parse(settings).parseString(text).iterator();
    this.place = place;
  }

  /**
   * Reads a document.
   *
   * @param place the source of each line, counted from 1
   */
  public static Node read(String text, IntFunction<Source> place) {
    String plain = text.replaceFirst("^\uFEFF", "").replace("\r\n", "\n").replace('\r', '\n');
    // Text pasted from a web page has no-break spaces where YAML's layout needs plain ones.
    plain = LAYOUT.matcher(plain).replaceAll(gap -> " ".repeat(gap.group().length()));
    try {
      return new YamlReader(plain, place).document();
    } catch (YamlEngineException e) {
      throw SyntaxFault.explain(e, plain, place);
    }
  }

  private Node document() {
    events.next();
    if (events.next().getEventId() == Event.ID.StreamEnd) {
      throw place.apply(1).error("the file is empty. Expected keys and values, as in key: value.");
    }
    Node root = value(events.next(), 1);
    events.next();
    Event after = events.next();
    if (after.getEventId() != Event.ID.StreamEnd) {
      throw source(after).error("a second document starts here. Expected one to a file.");
    }
    return root;
  }

  private Node value(Event event, int depth) {
    if (event instanceof AliasEvent alias) {
      Anchored target = anchors.get(alias.getAlias().getValue());
      if (target == null) {
        throw source(event).unknown("anchor", alias.getAlias().getValue(), anchors.keySet());
      }
      count(event, target.values(), depth + target.levels());
      return target.node();
    }
    long before = values;
    int deepestOutside = deepest;
    deepest = 0;
    count(event, 1, depth);
    Node node = content(event, depth).at(source(event));
    Anchored anchored = new Anchored(node, values - before, deepest - depth);
    ((NodeEvent) event).getAnchor().ifPresent(name -> anchors.put(name.getValue(), anchored));
    deepest = Math.max(deepest, deepestOutside);
    return node;
  }

  private Node content(Event event, int depth) {
    if (event instanceof ScalarEvent scalar) {
      return Node.of(scalar.getValue());
    }
    if (event instanceof MappingStartEvent start) {
      return map(start, depth);
    }
    List<Node> items = new ArrayList<>();
    for (Event e = events.next(); e.getEventId() != Event.ID.SequenceEnd; e = events.next()) {
      items.add(value(e, depth + 1));
    }
    return Node.list(items);
  }

  private Node map(MappingStartEvent start, int depth) {
    Map<String, Node> entries = new LinkedHashMap<>();
    Node previous = Node.map();
    for (Event e = events.next(); e.getEventId() != Event.ID.MappingEnd; e = events.next()) {
      String key = value(e, depth + 1).text();
      Node value = value(events.next(), depth + 1).at(source(e));
      if (start.isFlow()) {
        SyntaxFault.refuseDecimalComma(previous, key, value);
      }
      Node first = entries.putIfAbsent(key, value);
      if (first != null) {
        throw source(e)
            .error("the key '" + key + "' is already given at " + first.source() + ". Keep one.");
      }
      previous = value;
    }
    Node merged = entries.remove("<<");
    if (merged != null) {
      for (Node other : merged.shape() == Node.Shape.LIST ? merged.items() : List.of(merged)) {
        other.entries().forEach(entries::putIfAbsent);
      }
    }
    return Node.map(entries);
  }

  private void count(Event event, long more, int depth) {
    values += more;
    deepest = Math.max(deepest, depth);
    if (depth > MAX_DEPTH) {
      throw source(event).error("nested too deeply. The limit is " + MAX_DEPTH + " levels.");
    }
    if (values > MAX_VALUES) {
      throw source(event)
          .error("too many values. The limit is " + MAX_VALUES + ", with each alias written out.");
    }
  }

  private Source source(Event event) {
    return place.apply(event.getStartMark().map(mark -> mark.getLine() + 1).orElse(1));
  }
}
