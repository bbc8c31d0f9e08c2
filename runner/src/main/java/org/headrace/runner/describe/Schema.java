package org.headrace.runner.describe;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.headrace.api.option.Form;
import org.headrace.api.option.Node;
import org.headrace.api.option.Option;
import org.headrace.api.option.Service;
import org.headrace.api.option.Type;
import org.headrace.api.study.Study;
import org.headrace.runner.registry.Installed;
import org.headrace.runner.registry.Registry;
import org.headrace.runner.study.StudyKeys;

/** The JSON Schema (draft 7) of study files, for the services that are installed. */
public final class Schema {
  private static final Node SINGLE =
      Node.map().with("type", texts(List.of("string", "number", "boolean")));

  private final Registry registry;
  private final Map<String, Node> definitions = new TreeMap<>();

  private Schema(Registry registry) {
    this.registry = registry;
  }

  public static Node of(Registry registry) {
    Schema schema = new Schema(registry);
    Node studies =
        schema.alternatives(
            StudyKeys.KIND.key(), Study.class, service -> StudyKeys.of((Study) service, registry));
    return Node.map()
        .with("$schema", "http://json-schema.org/draft-07/schema#")
        .with("title", "Headrace study")
        .with("allOf", Node.list(List.of(studies)))
        .with("definitions", Node.map(schema.definitions));
  }

  /** A map in which one key names a service, and that service decides the other keys. */
  private Node alternatives(
      String key, Class<? extends Service> kind, Function<Service, List<Option<?>>> keysOf) {
    List<Node> branches = new ArrayList<>();
    for (Installed installed : registry.installed(kind)) {
      List<Option<?>> keys = new ArrayList<>(keysOf.apply(installed.service()));
      keys.removeIf(option -> option.key().equals(key));
      keys.add(0, Option.of(key, Type.text(), installed.service().summary()));
      Node chosen = requiring(key, Node.map().with("const", installed.name()));
      branches.add(Node.map().with("if", chosen).with("then", group(keys)));
    }
    Node any = requiring(key, names(kind));
    return branches.isEmpty() ? any : any.with("allOf", Node.list(branches));
  }

  private static Node requiring(String key, Node value) {
    return object()
        .with("required", texts(List.of(key)))
        .with("properties", Node.map().with(key, value));
  }

  private Node names(Class<? extends Service> kind) {
    List<String> names = registry.installed(kind).stream().map(Installed::name).toList();
    return names.isEmpty() ? Node.of(false) : Node.map().with("enum", texts(names));
  }

  private Node group(List<Option<?>> options) {
    Map<String, Node> properties = new LinkedHashMap<>();
    for (Option<?> option : options) {
      Node described =
          type(option.type())
              .with("description", option.meaning() + " Takes " + option.type().accepted() + ".");
      properties.put(
          option.key(),
          option.defaultValue().map(value -> described.with("default", value)).orElse(described));
    }
    List<String> required = options.stream().filter(Option::isRequired).map(Option::key).toList();
    return object()
        .with("properties", Node.map(properties))
        .with("required", texts(required))
        .with("additionalProperties", Node.of(false));
  }

  private Node type(Type<?> type) {
    Form form = type.form();
    if (form instanceof Form.Word word) {
      return Node.map()
          .with("enum", Node.list(word.words().stream().flatMap(Schema::spellings).toList()));
    } else if (form instanceof Form.Chosen chosen) {
      return choice(chosen.kind());
    } else if (form instanceof Form.Listed listed) {
      Node item = type(listed.item());
      return anyOf(item, Node.map().with("type", "array").with("items", item));
    } else if (form instanceof Form.Named named) {
      return object().with("additionalProperties", type(named.value()));
    } else if (form instanceof Form.Group group) {
      return group(group.options());
    } else if (form instanceof Form.Either either) {
      return anyOf(type(either.single()), type(either.nested()));
    }
    return form instanceof Form.Single ? SINGLE : Node.map();
  }

  /** Editors read {@code true} and {@code 2} as a flag and a number, where Headrace reads text. */
  private static Stream<Node> spellings(String word) {
    if (word.equals("true") || word.equals("false")) {
      return Stream.of(Node.of(Boolean.parseBoolean(word)));
    }
    return Stream.of(word.matches("\\d+") ? Node.of(Double.parseDouble(word)) : Node.of(word));
  }

  private Node choice(Class<? extends Service> kind) {
    String name = Installed.nameOf(kind);
    // The empty entry ends the descent when a service has an option of its own kind.
    if (definitions.putIfAbsent(name, Node.map()) == null) {
      definitions.put(name, anyOf(names(kind), alternatives("use", kind, Service::options)));
    }
    return Node.map().with("$ref", "#/definitions/" + name);
  }

  private static Node anyOf(Node first, Node second) {
    return Node.map().with("anyOf", Node.list(List.of(first, second)));
  }

  private static Node object() {
    return Node.map().with("type", "object");
  }

  private static Node texts(List<String> words) {
    return Node.list(words.stream().map(Node::of).toList());
  }
}
