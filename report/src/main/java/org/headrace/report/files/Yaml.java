package org.headrace.report.files;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.headrace.api.option.Node;
import org.snakeyaml.engine.v2.api.DumpSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Present;
import org.snakeyaml.engine.v2.common.FlowStyle;
import org.snakeyaml.engine.v2.common.ScalarStyle;
import org.snakeyaml.engine.v2.events.DocumentEndEvent;
import org.snakeyaml.engine.v2.events.DocumentStartEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.ImplicitTuple;
import org.snakeyaml.engine.v2.events.MappingEndEvent;
import org.snakeyaml.engine.v2.events.MappingStartEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.events.SequenceEndEvent;
import org.snakeyaml.engine.v2.events.SequenceStartEvent;
import org.snakeyaml.engine.v2.events.StreamEndEvent;
import org.snakeyaml.engine.v2.events.StreamStartEvent;

/** Writes a tree as YAML, laid out as a person would write it, that reads back exactly. */
public final class Yaml {
  private static final DumpSettings LAYOUT =
      DumpSettings.builder()
          .setWidth(100)
          .setIndicatorIndent(2)
          .setIndentWithIndicator(true)
          .build();

  /** The longest list or map of words that stays on one line, in characters. */
  private static final int SHORT = 72;

  /** Text that YAML would take for no value or for a merge, or whose line breaks it would fold. */
  private static final Pattern NEEDS_QUOTES =
      Pattern.compile(
          "|~|null|<<|.*[\\p{C}\\p{Zl}\\p{Zp}].*", Pattern.CASE_INSENSITIVE | Pattern.DOTALL);

  private Yaml() {}

  public static String text(Node tree) {
    List<Event> events = new ArrayList<>();
    events.add(new StreamStartEvent());
    events.add(new DocumentStartEvent(false, Optional.empty(), Map.of()));
    add(tree, FlowStyle.BLOCK, events);
    events.add(new DocumentEndEvent(false));
    events.add(new StreamEndEvent());
    return new Present(LAYOUT).emitToString(events.iterator());
  }

  private static void add(Node node, FlowStyle style, List<Event> events) {
    switch (node.shape()) {
      case LIST -> {
        events.add(new SequenceStartEvent(Optional.empty(), Optional.empty(), true, style));
        node.items().forEach(item -> add(item, styleOf(item), events));
        events.add(new SequenceEndEvent());
      }
      case MAP -> {
        events.add(new MappingStartEvent(Optional.empty(), Optional.empty(), true, style));
        node.entries()
            .forEach(
                (key, value) -> {
                  events.add(scalar(key));
                  add(value, styleOf(value), events);
                });
        events.add(new MappingEndEvent());
      }
      default -> events.add(scalar(node.text()));
    }
  }

  private static FlowStyle styleOf(Node node) {
    Collection<Node> children =
        switch (node.shape()) {
          case LIST -> node.items();
          case MAP -> node.entries().values();
          default -> List.of();
        };
    if (children.stream().anyMatch(Yaml::isNested)) {
      return FlowStyle.BLOCK;
    }
    boolean numbers =
        node.shape() == Node.Shape.LIST
            && children.stream().allMatch(child -> child.shape() == Node.Shape.NUMBER);
    return numbers || node.toString().length() <= SHORT ? FlowStyle.FLOW : FlowStyle.BLOCK;
  }

  private static boolean isNested(Node node) {
    return node.shape() == Node.Shape.LIST || node.shape() == Node.Shape.MAP;
  }

  private static Event scalar(String text) {
    ScalarStyle style =
        NEEDS_QUOTES.matcher(text).matches() ? ScalarStyle.DOUBLE_QUOTED : ScalarStyle.PLAIN;
    return new ScalarEvent(
        Optional.empty(), Optional.empty(), new ImplicitTuple(true, true), text, style);
  }
}
