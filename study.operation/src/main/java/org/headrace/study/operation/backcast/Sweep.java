package org.headrace.study.operation.backcast;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.headrace.api.Source;
import org.headrace.api.option.Node;
import org.headrace.api.option.Option;
import org.headrace.api.option.Type;

/** Multiplies formulations by a matrix of values. */
final class Sweep {
  static final Option<Map<String, List<Node>>> OPTION =
      Option.of(
          "sweep",
          Type.named(
              Type.list(Type.free("a value of that key"))
                  .where(values -> !values.isEmpty(), "one or more values")),
          "Formulation keys, each with the values to try; every combination is run. A key may name a service's option, as in objective.ramping.");
  private static final int MAX_FORMULATIONS = 10_000;

  private Sweep() {}

  /** Each combination, named after its formulation and its values. */
  static Map<String, Node> expand(Map<String, Node> formulations, Map<String, List<Node>> matrix) {
    Map<String, Node> expanded = formulations;
    for (Map.Entry<String, List<Node>> axis : matrix.entrySet()) {
      List<String> path = List.of(axis.getKey().split("\\.", -1));
      if ((long) expanded.size() * axis.getValue().size() > MAX_FORMULATIONS) {
        throw axis.getValue()
            .get(0)
            .source()
            .error(
                "the sweep is too large. At most "
                    + MAX_FORMULATIONS
                    + " combinations are accepted.");
      }
      Map<String, Node> wider = new LinkedHashMap<>();
      expanded.forEach(
          (name, keys) -> {
            for (Node value : axis.getValue()) {
              String label = (name.isEmpty() ? "" : name + ", ") + axis.getKey() + "=" + value;
              if (wider.put(label, set(withDefault(keys, path.get(0), value.source()), path, value))
                  != null) {
                throw value
                    .source()
                    .error("'" + value + "' is given twice. Expected each value of a sweep once.");
              }
            }
          });
      expanded = wider;
    }
    return expanded;
  }

  /** Writes out a key's default, so that an option can be set on it. */
  private static Node withDefault(Node keys, String key, Source source) {
    return Formulation.OPTIONS.stream()
        .filter(option -> option.key().equals(key) && keys.get(key).isEmpty())
        .flatMap(option -> option.defaultValue().stream())
        .findFirst()
        .map(fallback -> keys.with(key, fallback.at(source)))
        .orElse(keys);
  }

  private static Node set(Node node, List<String> path, Node value) {
    if (path.isEmpty()) {
      return value;
    }
    Node map =
        node.shape() == Node.Shape.MAP ? node : Node.map().with("use", node).at(node.source());
    Node child = map.get(path.get(0)).orElse(Node.map().at(value.source()));
    return map.with(path.get(0), set(child, path.subList(1, path.size()), value));
  }
}
