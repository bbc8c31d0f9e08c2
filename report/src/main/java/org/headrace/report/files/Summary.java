package org.headrace.report.files;

import java.util.LinkedHashMap;
import java.util.Map;
import org.headrace.api.option.Node;
import org.headrace.api.result.Result;

/** The content of {@code summary.json}. */
public final class Summary {
  /** Holds any figure whose key the summary needs for itself. */
  private static final String DISPLACED = "figures";

  private Summary() {}

  /** The provenance, then the study's figures, then what it says and which files it wrote. */
  public static Node of(Result result, String title, Node provenance, Node files) {
    Node closing =
        Node.map()
            .with("title", title)
            .with("headline", result.headline())
            .with("failures", Node.list(result.failures().stream().map(Node::of).toList()))
            .with("files", files);
    Map<String, Node> summary = new LinkedHashMap<>(provenance.entries());
    Map<String, Node> displaced = new LinkedHashMap<>();
    result
        .figures()
        .entries()
        .forEach(
            (key, figure) -> {
              boolean taken =
                  summary.containsKey(key) || closing.get(key).isPresent() || key.equals(DISPLACED);
              (taken ? displaced : summary).put(key, figure);
            });
    if (!displaced.isEmpty()) {
      summary.put(DISPLACED, Node.map(displaced));
    }
    summary.putAll(closing.entries());
    return Node.map(summary);
  }
}
