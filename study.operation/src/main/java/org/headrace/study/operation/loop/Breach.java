package org.headrace.study.operation.loop;

import java.time.Instant;
import java.util.List;
import org.headrace.api.option.Node;
import org.headrace.api.river.Quantity;

/**
 * One unbroken stretch outside a limit.
 *
 * @param side {@code min}, {@code max} or {@code ramp}
 * @param size the worst excess, in the quantity's unit
 */
public record Breach(
    String plant, Quantity quantity, String side, Instant from, Instant to, double size) {
  /** As in the river file: {@code forebay.max}. */
  public String limit() {
    return quantity.key() + "." + side;
  }

  public static Node figures(List<Breach> breaches) {
    return Node.list(breaches.stream().map(Breach::figures).toList());
  }

  private Node figures() {
    return Node.map()
        .with("plant", plant)
        .with("limit", limit())
        .with("time", from.toString())
        .with("until", to.toString())
        .with("size", size)
        .with("unit", quantity.dimension().symbol());
  }
}
