package org.headrace.control.objective;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.headrace.api.Dimension;
import org.headrace.api.control.Objective;
import org.headrace.api.control.ObjectiveFactory;
import org.headrace.api.control.Planning;
import org.headrace.api.model.Hpf;
import org.headrace.api.model.RiverModel;
import org.headrace.api.option.Option;
import org.headrace.api.option.Settings;
import org.headrace.api.option.Type;
import org.headrace.api.river.Plant;
import org.headrace.api.river.Quantity;
import org.headrace.api.river.River;
import org.headrace.api.series.TimeGrid;
import org.headrace.api.solver.ProblemBuilder;
import org.osgi.service.component.annotations.Component;

/**
 * Hamann's objective: the sum of {@code a (turbine + a0)^2 + c (spill + c0)^2}. A plant's weight is
 * {@code a = (efficiency / efficiency below * area below / area)^2}, so water moves to where it
 * adds most head.
 */
@Component
public final class WeightedDischarge implements ObjectiveFactory {
  private static final Option<Double> LAST_WEIGHT =
      Option.of(
              "last-weight",
              Type.positive(Dimension.NONE),
              "The weight a of a plant with no pool below.")
          .orElse("100");
  private static final Option<Double> LAST_OFFSET =
      Option.of(
              "last-offset",
              Type.nonNegative(Dimension.FLOW),
              "The offset a0 of a plant with no pool below.")
          .orElse("10000 m3/s");
  private static final Option<Map<String, Double>> WEIGHTS =
      Option.of(
          "weights",
          Type.named(Type.positive(Dimension.NONE)),
          "Weights a by plant, in place of those from area and efficiency.");

  /** Flows count in thousands of m3/s, which keeps the cost of a modest size. */
  private static final double SCALE = 1e-6;

  /** The share of its greatest flow at which a plant's efficiency is taken. */
  private static final double LOADING = 0.6;

  @Override
  public String name() {
    return "weighted-discharge";
  }

  @Override
  public String summary() {
    return "Least squared discharge, weighted to keep small pools full (Hamann, 2015).";
  }

  @Override
  public List<Option<?>> options() {
    return List.of(LAST_WEIGHT, LAST_OFFSET, WEIGHTS);
  }

  @Override
  public Objective create(RiverModel model, Settings settings) {
    Map<Integer, Double> given = new HashMap<>();
    settings
        .find(WEIGHTS)
        .ifPresent(
            weights ->
                weights.forEach(
                    (id, weight) ->
                        given.put(model.river().indexOf(id, settings.source(WEIGHTS)), weight)));
    double lastWeight = settings.get(LAST_WEIGHT);
    double lastOffset = settings.get(LAST_OFFSET);
    return new Objective() {
      private double[] weights = {};

      @Override
      public void addTo(Planning planning) {
        if (weights.length == 0) {
          weights =
              IntStream.range(0, model.river().size())
                  .mapToDouble(
                      plant ->
                          given.getOrDefault(
                              plant,
                              model.river().downstreamOf(plant) < 0
                                  ? lastWeight
                                  : weight(model, planning, plant)))
                  .toArray();
        }
        addCosts(model.river(), planning, weights, lastOffset);
      }
    };
  }

  private static double weight(RiverModel model, Planning planning, int plant) {
    double ratio =
        headPerVolume(model, planning, plant)
            / headPerVolume(model, planning, model.river().downstreamOf(plant));
    return ratio * ratio;
  }

  /** The effective head, efficiency times head, that a m3 adds to a pool. */
  private static double headPerVolume(RiverModel model, Planning planning, int plant) {
    Plant dam = model.river().plant(plant);
    double flow =
        Math.max(1, LOADING * dam.limit(Quantity.TURBINE).max(planning.grid().epochSecond(0)));
    double head = planning.expectedHead(plant, 0);
    double efficiency = model.power(plant, flow, head) / (Hpf.WATER_POWER * flow * head);
    return efficiency / dam.pool().area(planning.state().forebay(plant));
  }

  private static void addCosts(
      River river, Planning planning, double[] weights, double lastOffset) {
    ProblemBuilder problem = planning.problem();
    TimeGrid grid = planning.grid();
    double spillWeight = Arrays.stream(weights).max().orElseThrow();
    double greatest =
        river.plants().stream()
            .mapToDouble(dam -> dam.limit(Quantity.TURBINE).max(grid.epochSecond(0)))
            .max()
            .orElseThrow();
    // The first drop of spill costs twice what the dearest turbine flow can.
    double spillOffset = 2 * (lastOffset + greatest);
    for (int plant = 0; plant < river.size(); plant++) {
      double offset = river.downstreamOf(plant) < 0 ? lastOffset : 0;
      for (int k = 0; k < grid.steps(); k++) {
        double scale = SCALE * grid.seconds(k) / grid.seconds(0);
        addSquare(problem, planning.turbine(plant, k), scale * weights[plant], offset);
        addSquare(problem, planning.spill(plant, k), scale * spillWeight, spillOffset);
      }
    }
  }

  /** Leaves out the constant, which would swamp the solver's relative gap. */
  private static void addSquare(ProblemBuilder problem, int flow, double weight, double offset) {
    problem.addProduct(flow, flow, weight);
    problem.addCost(flow, 2 * weight * offset);
  }
}
