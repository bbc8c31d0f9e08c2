package org.headrace.api.option;

import java.util.List;

/** The outline of a {@link Type}, from which help and the JSON Schema are written. */
public interface Form {
  /** A single value: text, a number, a quantity, a time or a path. */
  record Single() implements Form {}

  /** One of a few words. */
  record Word(List<String> words) implements Form {}

  /** A service's name, or {@code {use: NAME, OPTION: VALUE}}. */
  record Chosen(Class<? extends Service> kind) implements Form {}

  /** A list, or one item alone. */
  record Listed(Type<?> item) implements Form {}

  /** A map whose keys the user names. */
  record Named(Type<?> value) implements Form {}

  /** A map with known keys. */
  record Group(List<Option<?>> options) implements Form {}

  /** One type for a single value, and another for a list or a map. */
  record Either(Type<?> single, Type<?> nested) implements Form {}

  /** Any tree, which its reader validates. */
  record Free() implements Form {}
}
