package org.headrace.testkit;

import java.util.Arrays;
import org.headrace.api.control.Outlook;
import org.headrace.api.river.Quantity;
import org.headrace.api.river.RiverState;

/**
 * A {@link TestCascade} that has been passing one steady flow, which also enters its first pool.
 *
 * @param flow in m3/s
 * @param load in MW, at a price of 50 for each MWh
 */
public record TestOutlook(RiverState state, double flow, double load) implements Outlook {
  /** The outlook at {@link TestRivers#START}, with the pools at these levels. */
  public static TestOutlook of(double flow, double load, double... forebay) {
    double[] outflow = new double[forebay.length];
    Arrays.fill(outflow, flow);
    return new TestOutlook(RiverState.steady(TestRivers.START, forebay, outflow), flow, load);
  }

  @Override
  public double latest(int plant, Quantity quantity) {
    return switch (quantity) {
      case TURBINE, OUTFLOW -> flow;
      case SPILL -> 0;
      default -> Double.NaN;
    };
  }

  @Override
  public double inflow(int plant, long from, long to) {
    return plant == 0 ? flow : 0;
  }

  @Override
  public double orderedSpill(int plant, long from, long to) {
    return 0;
  }

  @Override
  public double load(long from, long to) {
    return load;
  }

  @Override
  public double price(long from, long to) {
    return 50;
  }
}
