package org.headrace.runner.study;

import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import org.headrace.api.Notes;
import org.jspecify.annotations.Nullable;

/**
 * A run's notes. Those from parallel work are gathered on a page of their own and sorted, so that
 * their order does not depend on {@code --jobs}.
 */
public final class NoteBook implements Notes {
  /** A note, or a warning. */
  public record Entry(boolean warning, String text) {}

  private final Set<Entry> firstPage = Collections.synchronizedSet(new LinkedHashSet<>());

  @SuppressWarnings("ThreadLocalUsage") // Each run has its own pages.
  private final ThreadLocal<@Nullable Set<Entry>> current = new ThreadLocal<>();

  @Override
  public void add(String note) {
    page().add(new Entry(false, note));
  }

  @Override
  public void warn(String warning) {
    page().add(new Entry(true, warning));
  }

  public List<String> notes() {
    return texts(false);
  }

  public List<String> warnings() {
    return texts(true);
  }

  static Set<Entry> newPage() {
    return Collections.synchronizedSet(
        new TreeSet<>(Comparator.comparing(Entry::text).thenComparing(Entry::warning)));
  }

  /** Does work on this thread, with its notes going to {@code page}. */
  <T> T writingTo(Set<Entry> page, Supplier<T> work) {
    Set<Entry> outer = current.get();
    current.set(page);
    try {
      return work.get();
    } finally {
      current.set(outer);
    }
  }

  void addAll(Collection<Entry> entries) {
    page().addAll(entries);
  }

  private Set<Entry> page() {
    return Objects.requireNonNullElse(current.get(), firstPage);
  }

  private List<String> texts(boolean warnings) {
    return List.copyOf(firstPage).stream()
        .filter(entry -> entry.warning() == warnings)
        .map(Entry::text)
        .toList();
  }
}
