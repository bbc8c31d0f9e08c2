package org.headrace.runner.describe;

import java.util.ArrayList;
import java.util.List;
import org.headrace.api.option.Form;
import org.headrace.api.option.Node;
import org.headrace.api.option.Option;

/** An option under its dotted path, in which {@code NAME} stands for a key that the user names. */
public record OptionRow(String path, Option<?> option) {
  /** The options and, after each, those nested in it. */
  public static List<OptionRow> of(List<Option<?>> options) {
    List<OptionRow> rows = new ArrayList<>();
    addGroup("", options, rows);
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

  private static void addGroup(String prefix, List<Option<?>> options, List<OptionRow> rows) {
    for (Option<?> option : options) {
      OptionRow row = new OptionRow(prefix + option.key(), option);
      // A group that is listed already, under another key, is not opened again.
      boolean repeated = rows.stream().anyMatch(earlier -> earlier.option().equals(option));
      if (!rows.contains(row)) {
        rows.add(row);
      }
      if (!repeated) {
        addNested(row.path(), option.type().form(), rows);
      }
    }
  }

  private static void addNested(String path, Form form, List<OptionRow> rows) {
    if (form instanceof Form.Group group) {
      addGroup(path + ".", group.options(), rows);
    } else if (form instanceof Form.Named named) {
      addNested(path + ".NAME", named.value().form(), rows);
    } else if (form instanceof Form.Listed listed) {
      addNested(path, listed.item().form(), rows);
    } else if (form instanceof Form.Either either) {
      addNested(path, either.nested().form(), rows);
    }
  }
}
