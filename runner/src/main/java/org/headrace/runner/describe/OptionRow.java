package org.headrace.runner.describe;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.headrace.api.option.Form;
import org.headrace.api.option.Node;
import org.headrace.api.option.Option;

/** An option under its dotted path, in which {@code NAME} stands for a key that the user names. */
public record OptionRow(String path, Option<?> option) {
  /** The options and, after each, those nested in it. A group that recurs is opened only once. */
  public static List<OptionRow> of(List<Option<?>> options) {
    List<OptionRow> rows = new ArrayList<>();
    addGroup("", options, rows, new HashSet<>());
    return rows;
  }

  /** The default as written, {@code required}, or nothing. */
  public String fallback() {
    return option.isRequired() ? "required" : option.defaultValue().map(Node::toString).orElse("");
  }

  /** The {@link #fallback} in a phrase. */
  public String status() {
    return option.isRequired() ? "required" : "default: " + fallback();
  }

  private static void addGroup(
      String prefix, List<Option<?>> options, List<OptionRow> rows, Set<List<String>> opened) {
    List<OptionRow> group =
        options.stream().map(option -> new OptionRow(prefix + option.key(), option)).toList();
    if (opened.add(group.stream().map(OptionRow::wording).toList())) {
      for (OptionRow row : group) {
        rows.add(row);
        addNested(row.path(), row.option().type().form(), rows, opened);
      }
    }
  }

  private String wording() {
    return option.key() + " " + option.meaning() + " " + fallback();
  }

  private static void addNested(
      String path, Form form, List<OptionRow> rows, Set<List<String>> opened) {
    if (form instanceof Form.Group group) {
      addGroup(path + ".", group.options(), rows, opened);
    } else if (form instanceof Form.Named named) {
      addNested(path + ".NAME", named.value().form(), rows, opened);
    } else if (form instanceof Form.Listed listed) {
      addNested(path, listed.item().form(), rows, opened);
    } else if (form instanceof Form.Either either) {
      addNested(path, either.nested().form(), rows, opened);
    }
  }
}
