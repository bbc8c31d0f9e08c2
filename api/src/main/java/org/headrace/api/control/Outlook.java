package org.headrace.api.control;

import org.headrace.api.river.Quantity;
import org.headrace.api.river.RiverState;
import org.osgi.annotation.versioning.ProviderType;

/**
 * What a controller knows when it plans. Forecasts are means between two times, in seconds since
 * 1970 UTC, and reach as far as they are asked.
 */
@ProviderType
public interface Outlook {
  RiverState state();

  /** A plant's latest turbine flow, spill, outflow, power or tailwater; NaN if it is not known. */
  double latest(int plant, Quantity quantity);

  /** Local inflow, in m3/s. */
  double inflow(int plant, long from, long to);

  /** The spill that must be released whatever the plan, in m3/s. */
  double orderedSpill(int plant, long from, long to);

  /** The load on the whole cascade, net of wind, in MW; NaN if there is none to follow. */
  double load(long from, long to);

  /** The price of a MWh; NaN if none is given. */
  double price(long from, long to);
}
