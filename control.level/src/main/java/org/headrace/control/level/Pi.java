package org.headrace.control.level;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;
import org.headrace.api.option.Node;
import org.headrace.api.regulation.Regulator;
import org.headrace.api.regulation.Waterway;
import org.headrace.api.series.TimeGrid;

/** A local PI controller at each regulated plant. */
final class Pi implements Regulator {
  private final Waterway waterway;
  private final Map<Integer, PiGains> gains;
  private final Map<Integer, PiLaw> laws = new TreeMap<>();

  /** Takes the gains by plant, and the dead band in m3/s. */
  Pi(Waterway waterway, Map<Integer, PiGains> gains, double deadBand) {
    this.waterway = waterway;
    this.gains = gains;
    TimeGrid intervals = waterway.intervals();
    gains.forEach(
        (plant, each) ->
            laws.put(
                plant,
                new PiLaw(
                    each,
                    intervals.steps(),
                    intervals.seconds(0),
                    deadBand,
                    waterway.start().released(plant, 1, 0))));
  }

  @Override
  public double[] decide(int interval, double[] forebay, double[] turbine) {
    double[] flows = turbine.clone();
    laws.forEach(
        (plant, law) -> {
          double supplied =
              Metering.supplied(waterway, plant, interval)
                  + Arrays.stream(Metering.regulatedAbove(waterway, plant))
                      .mapToDouble(above -> turbine[above])
                      .sum();
          flows[plant] =
              law.next(
                  forebay[plant] - waterway.target(plant),
                  supplied,
                  Metering.drawn(waterway, plant, interval),
                  turbine[plant],
                  TurbineRange.of(waterway, plant, interval));
        });
    return flows;
  }

  @Override
  public Node figures() {
    Map<String, Node> byId = new LinkedHashMap<>();
    gains.forEach((plant, each) -> byId.put(waterway.river().plant(plant).id(), each.written()));
    return Node.map().with("gains", Node.map(byId));
  }
}
