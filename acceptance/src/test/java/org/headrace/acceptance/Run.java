package org.headrace.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** What a command gave: its exit status, what it printed, and its {@code --out} folder. */
record Run(int status, String out, String err, Path folder) {
  private static final ObjectMapper JSON = new ObjectMapper();

  /** Asserts exit status 0. */
  Run succeeded() {
    assertEquals(0, status, err);
    return this;
  }

  /** Asserts exit status 2, with a message that holds each phrase and no stack trace. */
  Run refused(String... phrases) {
    assertEquals(2, status, err);
    assertFalse(err.contains("\tat "), err);
    for (String phrase : phrases) {
      assertTrue(err.contains(phrase), "expected '" + phrase + "' in: " + err);
    }
    return this;
  }

  /** The part of {@code summary.json} at a path of keys, which must be there. */
  JsonNode summary(String... keys) {
    JsonNode node = parse(text("summary.json"));
    for (String key : keys) {
      assertTrue(node.has(key), "summary.json has no " + key + " on the way to " + List.of(keys));
      node = node.get(key);
    }
    return node;
  }

  /** A number in {@code summary.json}. */
  double number(String... keys) {
    JsonNode node = summary(keys);
    assertTrue(node.isNumber(), List.of(keys) + " is " + node);
    return node.asDouble();
  }

  /** Standard output, read as JSON. */
  JsonNode json() {
    return parse(out);
  }

  /** A column of {@code series/NAME.csv}, by its full heading. An empty cell is NaN. */
  double[] column(String name, String heading) {
    List<String[]> rows =
        text("series/" + name + ".csv").lines().map(r -> r.split(",", -1)).toList();
    int column = List.of(rows.get(0)).indexOf(heading);
    assertTrue(column >= 0, "no " + heading + " in " + List.of(rows.get(0)));
    return rows.stream()
        .skip(1)
        .mapToDouble(row -> row[column].isEmpty() ? Double.NaN : Double.parseDouble(row[column]))
        .toArray();
  }

  /** A file among the results. */
  String text(String relative) {
    try {
      return Files.readString(folder.resolve(relative));
    } catch (IOException e) {
      throw new UncheckedIOException(err, e);
    }
  }

  private static JsonNode parse(String text) {
    try {
      return JSON.readTree(text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
