package org.headrace.runner.study;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A value that is made at its first use, by one thread. */
final class Once<T> {
  private @Nullable T value;

  synchronized T get(Supplier<T> maker) {
    if (value == null) {
      value = maker.get();
    }
    return value;
  }
}
