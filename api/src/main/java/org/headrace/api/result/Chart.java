package org.headrace.api.result;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.headrace.api.Unit;
import org.jspecify.annotations.Nullable;

/**
 * The description of a chart. Its x axis is time, linked in zoom with the others, unless set
 * otherwise.
 */
public final class Chart implements Block {
  /**
   * An axis.
   *
   * @param unit the symbol of the unit that its numbers are in, or empty. Where {@link Unit} knows
   *     it, the report can convert it.
   */
  public record Axis(String title, String unit) {}

  private final String title;
  private final @Nullable Axis x;
  private final Axis y;
  private final List<String> categories;
  private final List<Trace> traces;

  private Chart(Builder builder) {
    title = builder.title;
    x = builder.x;
    y = builder.y;
    categories = builder.categories;
    traces = List.copyOf(builder.traces);
  }

  /** Starts a chart, given the title and the unit of its y axis. */
  public static Builder builder(String title, String quantity, String unit) {
    return new Builder(title, new Axis(quantity, unit));
  }

  public String title() {
    return title;
  }

  /** The x axis; empty if it is time. */
  public Optional<Axis> x() {
    return Optional.ofNullable(x);
  }

  public Axis y() {
    return y;
  }

  /** The labels of x = 0, 1, 2 and so on; empty if x is continuous. */
  public List<String> categories() {
    return categories;
  }

  public List<Trace> traces() {
    return traces;
  }

  /** Builds a {@link Chart}. */
  public static final class Builder {
    private final String title;
    private final Axis y;
    private final List<Trace> traces = new ArrayList<>();
    private @Nullable Axis x;
    private List<String> categories = List.of();

    private Builder(String title, Axis y) {
      this.title = title;
      this.y = y;
    }

    /** Makes x a quantity. */
    public Builder against(String quantity, String unit) {
      x = new Axis(quantity, unit);
      return this;
    }

    /** Makes x = 0, 1, 2 and so on stand for these labels. */
    public Builder across(String what, List<String> labels) {
      categories = List.copyOf(labels);
      return against(what, "");
    }

    public Builder add(Trace trace) {
      traces.add(trace);
      return this;
    }

    public Chart build() {
      return new Chart(this);
    }
  }
}
