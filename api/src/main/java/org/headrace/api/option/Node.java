package org.headrace.api.option;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.headrace.api.BadInputException;
import org.headrace.api.Dimension;
import org.headrace.api.Source;
import org.jspecify.annotations.Nullable;

/**
 * An immutable tree of text, numbers, flags, lists and maps: a study file as read, a model's saved
 * parameters, or the figures of a result. Maps keep their order. Equality ignores the source.
 */
public final class Node {
  /** What a node holds. Every single value of a study file is read as {@code TEXT}. */
  public enum Shape {
    TEXT,
    NUMBER,
    FLAG,
    LIST,
    MAP
  }

  private final Shape shape;
  private final String text;
  private final List<Node> items;
  private final Map<String, Node> entries;
  private final Source source;

  private Node(
      Shape shape, String text, List<Node> items, Map<String, Node> entries, Source source) {
    this.shape = shape;
    this.text = text;
    this.items = items;
    this.entries = entries;
    this.source = source;
  }

  public static Node of(String text) {
    return single(Shape.TEXT, text);
  }

  /** A number that reads back bit for bit. In JSON, NaN and infinity are written as null. */
  public static Node of(double number) {
    boolean whole = number == Math.rint(number) && Math.abs(number) < 1e15;
    return single(Shape.NUMBER, whole ? Long.toString((long) number) : Double.toString(number));
  }

  public static Node of(boolean flag) {
    return single(Shape.FLAG, Boolean.toString(flag));
  }

  /** A finite quantity with its unit, as {@link Type#quantity} reads it back bit for bit. */
  public static Node of(double value, Dimension dimension) {
    String digits = BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
    return dimension == Dimension.NONE ? of(value) : of(digits + " " + dimension.symbol());
  }

  public static Node list(List<Node> items) {
    return new Node(Shape.LIST, "", List.copyOf(items), Map.of(), Source.NONE);
  }

  public static Node list(double... numbers) {
    return list(Arrays.stream(numbers).mapToObj(Node::of).toList());
  }

  /** Finite quantities with their unit, as {@link Type#numbers} reads them back. */
  public static Node list(double[] values, Dimension dimension) {
    return list(Arrays.stream(values).mapToObj(value -> of(value, dimension)).toList());
  }

  /** An empty map, to fill by {@link #with}. */
  public static Node map() {
    return map(Map.of());
  }

  public static Node map(Map<String, Node> entries) {
    Map<String, Node> copy = Collections.unmodifiableMap(new LinkedHashMap<>(entries));
    return new Node(Shape.MAP, "", List.of(), copy, Source.NONE);
  }

  private static Node single(Shape shape, String text) {
    return new Node(shape, text, List.of(), Map.of(), Source.NONE);
  }

  /** This node, as written at {@code place}. */
  public Node at(Source place) {
    return new Node(shape, text, items, entries, place);
  }

  /** This map, with a key added or replaced. */
  public Node with(String key, Node value) {
    Map<String, Node> changed = new LinkedHashMap<>(entries());
    changed.put(key, value);
    return map(changed).at(source);
  }

  public Node with(String key, String value) {
    return with(key, of(value));
  }

  public Node with(String key, double value) {
    return with(key, of(value));
  }

  /** This map, less a key. */
  public Node without(String key) {
    Map<String, Node> changed = new LinkedHashMap<>(entries());
    changed.remove(key);
    return map(changed).at(source);
  }

  public Shape shape() {
    return shape;
  }

  public Source source() {
    return source;
  }

  /** A single value as written. A list or a map is bad input. */
  public String text() {
    expect(shape != Shape.LIST && shape != Shape.MAP, "a single value");
    return text;
  }

  /** A number made by {@link #of(double)}. To read what a user wrote, use {@link Type#number}. */
  public double number() {
    return Double.parseDouble(text());
  }

  /** The items of a list. Anything else is bad input. */
  public List<Node> items() {
    expect(shape == Shape.LIST, "a list, as in [a, b]");
    return items;
  }

  /** The entries of a map. Anything else is bad input. */
  public Map<String, Node> entries() {
    expect(shape == Shape.MAP, "keys and values, as in {key: value}");
    return entries;
  }

  public Optional<Node> get(String key) {
    return Optional.ofNullable(entries().get(key));
  }

  private void expect(boolean met, String wanted) {
    if (!met) {
      throw unexpected(wanted);
    }
  }

  /** An error that says what this node is; {@code wanted} completes "Expected ...". */
  BadInputException unexpected(String wanted) {
    String found =
        switch (shape) {
          case LIST -> "a list";
          case MAP -> "keys and values";
          default -> text.isEmpty() ? "nothing" : "'" + text + "'";
        };
    return source.error("found " + found + ". Expected " + wanted + ".");
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Node node
        && shape == node.shape
        && text.equals(node.text)
        && items.equals(node.items)
        && entries.equals(node.entries);
  }

  @Override
  public int hashCode() {
    return Objects.hash(text, items, entries);
  }

  @Override
  public String toString() {
    return switch (shape) {
      case LIST -> items.toString();
      case MAP ->
          entries.entrySet().stream()
              .map(entry -> entry.getKey() + ": " + entry.getValue())
              .collect(Collectors.joining(", ", "{", "}"));
      default -> text;
    };
  }
}
