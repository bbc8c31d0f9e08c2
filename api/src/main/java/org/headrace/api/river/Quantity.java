package org.headrace.api.river;

import java.util.Locale;
import org.headrace.api.Dimension;

/** What is recorded or simulated at a plant. Flows and power are means; levels are readings. */
public enum Quantity {
  /** Natural, local inflow to the pool. It may be negative. */
  INFLOW(Dimension.FLOW),
  /** All that passes the dam. */
  OUTFLOW(Dimension.FLOW),
  FOREBAY(Dimension.LENGTH),
  TURBINE(Dimension.FLOW),
  SPILL(Dimension.FLOW),
  TAILWATER(Dimension.LENGTH),
  POWER(Dimension.POWER);

  private final Dimension dimension;

  Quantity(Dimension dimension) {
    this.dimension = dimension;
  }

  public Dimension dimension() {
    return dimension;
  }

  /** Whether this is read at a stamp, and not a mean over a step. */
  public boolean isLevel() {
    return dimension == Dimension.LENGTH;
  }

  /** The name in files: {@code forebay}. */
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }
}
