package org.headrace.runner.study;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.headrace.api.BadInputException;
import org.headrace.api.option.Choice;
import org.headrace.api.option.Form;
import org.headrace.api.option.Node;
import org.headrace.api.option.Option;
import org.headrace.api.option.Service;
import org.headrace.api.option.Services;
import org.headrace.api.option.Type;

/** Writes a validated study out in full, with every default filled in. */
final class Resolver {
  /** Named groups, such as formulations, take what they lack from a group of this key. */
  private static final String DEFAULTS = "defaults";

  private final Services services;

  Resolver(Services services) {
    this.services = services;
  }

  Node group(List<Option<?>> options, Node given, Node inherited) {
    Node defaults =
        given.get(DEFAULTS).filter(node -> node.shape() == Node.Shape.MAP).orElse(Node.map());
    Map<String, Node> full = new LinkedHashMap<>();
    for (Option<?> option : options) {
      given
          .get(option.key())
          .or(() -> inherited.get(option.key()))
          .or(option::defaultValue)
          .ifPresent(value -> full.put(option.key(), value(option.type(), value, defaults)));
    }
    return Node.map(full);
  }

  private Node value(Type<?> type, Node node, Node defaults) {
    Form form = type.form();
    boolean map = node.shape() == Node.Shape.MAP;
    boolean list = node.shape() == Node.Shape.LIST;
    if (form instanceof Form.Either either) {
      return value(map || list ? either.nested() : either.single(), node, defaults);
    }
    if (form instanceof Form.Listed listed) {
      return list
          ? Node.list(node.items().stream().map(n -> value(listed.item(), n, defaults)).toList())
          : value(listed.item(), node, defaults);
    }
    if (form instanceof Form.Chosen chosen) {
      return choice(chosen.kind(), node);
    }
    if (form instanceof Form.Group group && map) {
      return group(group.options(), node, Node.map());
    }
    if (form instanceof Form.Named named && map) {
      Map<String, Node> full = new LinkedHashMap<>();
      node.entries()
          .forEach(
              (name, each) ->
                  full.put(
                      name,
                      named.value().form() instanceof Form.Group group
                          ? group(group.options(), each, defaults)
                          : value(named.value(), each, Node.map())));
      return Node.map(full);
    }
    return node;
  }

  private Node choice(Class<? extends Service> kind, Node node) {
    Choice<?> choice;
    try {
      choice = Choice.read(kind, node, services);
    } catch (BadInputException e) {
      // Only a default can be at fault here, and the study has not needed it.
      return node;
    }
    Node options = group(choice.service().options(), choice.settings().node(), Node.map());
    Map<String, Node> full = new LinkedHashMap<>(Map.of("use", Node.of(choice.name())));
    full.putAll(options.entries());
    return full.size() == 1 ? Node.of(choice.name()) : Node.map(full);
  }
}
