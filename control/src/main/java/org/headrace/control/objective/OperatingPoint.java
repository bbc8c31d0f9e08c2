package org.headrace.control.objective;

import org.headrace.api.control.Planning;
import org.headrace.api.model.RiverModel;
import org.headrace.api.series.TimeGrid;

/**
 * A plant at the mean flow and head expected over a horizon.
 *
 * @param power in MW
 * @param backwater the rise of the tailwater for each metre of the pool below
 */
record OperatingPoint(double flow, double head, double power, double backwater) {
  /**
   * An idle plant is valued at this share of its greatest flow, at which its water will be used one
   * day.
   */
  private static final double LEAST_LOADING = 0.3;

  static OperatingPoint of(RiverModel model, Planning planning, int plant) {
    TimeGrid grid = planning.grid();
    double length = (double) grid.period().length().toSeconds();
    double flow = 0;
    double head = 0;
    double backwater = 0;
    double greatest = 1;
    for (int k = 0; k < grid.steps(); k++) {
      double share = grid.seconds(k) / length;
      flow += share * planning.expectedFlow(plant, k);
      head += share * planning.expectedHead(plant, k);
      backwater += share * planning.backwater(plant, k);
      greatest = Math.max(greatest, planning.problem().upper(planning.turbine(plant, k)));
    }
    flow = Math.max(flow, LEAST_LOADING * greatest);
    return new OperatingPoint(flow, head, model.power(plant, flow, head), backwater);
  }

  /** The MWh that a m3 makes at this plant. */
  double energyPerVolume() {
    return power / flow / 3600;
  }

  /** The MW that a metre of head adds. A plane's own slope will not do: the first has none. */
  double perHead() {
    return power / head;
  }
}
