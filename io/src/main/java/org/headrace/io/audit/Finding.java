package org.headrace.io.audit;

import java.util.Locale;
import org.headrace.api.option.Node;

/**
 * One thing that the audit found.
 *
 * @param subject a plant's id, or {@code PLANT.quantity}
 * @param text what was found, and what mends it, in whole sentences
 * @param figures its numbers for {@code summary.json}, each key ending in its unit
 */
record Finding(Kind kind, String subject, String text, Node figures) {
  /** Kinds, with those that spoil a result the most first. */
  enum Kind {
    CLOCK,
    UNIT,
    DATUM,
    EFFICIENCY,
    METERS,
    GAP,
    STUCK,
    SENTINEL,
    SPIKE,
    ZERO,
    NEGATIVE;

    String key() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  Finding(Kind kind, String subject, String text) {
    this(kind, subject, text, Node.map());
  }

  Finding with(String key, double figure) {
    return new Finding(kind, subject, text, figures.with(key, figure));
  }
}
