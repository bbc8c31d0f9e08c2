package org.headrace.api.option;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A key that a study or a service accepts: its type, its meaning and its default. Immutable. */
public final class Option<T> {
  private final String key;
  private final Type<T> type;
  private final String meaning;
  private final @Nullable Node fallback;
  private final boolean required;

  private Option(
      String key, Type<T> type, String meaning, @Nullable Node fallback, boolean required) {
    this.key = key;
    this.type = type;
    this.meaning = meaning;
    this.fallback = fallback;
    this.required = required;
  }

  /** A key that may be left out; read it with {@link Settings#find}. */
  public static <T> Option<T> of(String key, Type<T> type, String meaning) {
    return new Option<>(key, type, meaning, null, false);
  }

  /** This option, with a default written as in a study file: {@code "12 h"}. */
  public Option<T> orElse(String written) {
    return orElse(Node.of(written));
  }

  /** This option, with a default that is a list or a map. */
  public Option<T> orElse(Node written) {
    return new Option<>(key, type, meaning, written, false);
  }

  /** This option, as one that must be given. */
  public Option<T> required() {
    return new Option<>(key, type, meaning, null, true);
  }

  public String key() {
    return key;
  }

  public Type<T> type() {
    return type;
  }

  public String meaning() {
    return meaning;
  }

  public Optional<Node> defaultValue() {
    return Optional.ofNullable(fallback);
  }

  public boolean isRequired() {
    return required;
  }
}
