package org.headrace.testkit;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.headrace.api.model.Simulation;
import org.headrace.api.regulation.Disturbance;
import org.headrace.api.regulation.Disturbances;
import org.headrace.api.regulation.Regulator;
import org.headrace.api.regulation.Waterway;
import org.headrace.api.river.Limit;
import org.headrace.api.river.Plant;
import org.headrace.api.river.Pool;
import org.headrace.api.river.Quantity;
import org.headrace.api.river.River;
import org.headrace.api.river.RiverState;
import org.headrace.api.river.Trajectory;
import org.headrace.api.series.TimeGrid;
import org.headrace.api.series.Timeline;

/** An invented waterway whose pools rise and fall level, and a closed loop to run on it. */
public final class TestWaterways {
  /** The area of each pool, in m2. */
  public static final double AREA = 1e6;

  /** The flow at the start, and the turbines' limits, in m3/s; the ramp is for one interval. */
  public static final double FLOW = 40;

  public static final double MIN_FLOW = 20;
  public static final double MAX_FLOW = 100;
  public static final double RAMP = 10;

  public static final Duration INTERVAL = Duration.ofMinutes(6);

  private TestWaterways() {}

  /** HEAD flows to UPPER, and that to LOWER; each starts at 100 m. Add disturbances to it. */
  public static Waterway.Builder builder(Duration length) {
    Limit turbine =
        Limit.between(MIN_FLOW, MAX_FLOW)
            .withRamp(Timeline.constant(RAMP * (double) Duration.ofHours(1).dividedBy(INTERVAL)));
    Function<String, Plant.Builder> plant =
        id -> Plant.builder(id).pool(Pool.ofArea(AREA)).limit(Quantity.TURBINE, turbine);
    River river =
        River.of(
            "Invented waterway",
            List.of(
                plant.apply("HEAD").downstream("UPPER", Duration.ZERO).build(),
                plant.apply("UPPER").downstream("LOWER", Duration.ZERO).build(),
                plant.apply("LOWER").build()));
    RiverState start =
        RiverState.steady(
            TestRivers.START, new double[] {100, 100, 100}, new double[] {FLOW, FLOW, FLOW});
    return Waterway.builder(
        river, new InstantHydraulics(river), TestRivers.grid(length, INTERVAL), start);
  }

  /** The inflow at the head steps to a new flow, a whole number of intervals after the start. */
  public static Disturbances inflowStep(int interval, double flow) {
    double time = (double) TestRivers.START.plus(INTERVAL.multipliedBy(interval)).getEpochSecond();
    return (kind, plant, from, to) ->
        kind != Disturbance.INFLOW || plant > 0 ? 0 : (from + to) / 2 < time ? FLOW : flow;
  }

  /** The levels and turbine flows of a regulator on a waterway's own model, by interval. */
  public static Trajectory run(Waterway waterway, Regulator regulator) {
    TimeGrid grid = waterway.intervals();
    int plants = waterway.river().size();
    Simulation river = waterway.model().start(waterway.start());
    double[][] forebay = new double[plants][grid.steps() + 1];
    double[][] turbine = new double[plants][grid.steps()];
    double[] flows = byPlant(plants, plant -> waterway.start().released(plant, 1, 0));
    for (int k = 0; k < grid.steps(); k++) {
      double from = (double) grid.epochSecond(k);
      double to = (double) grid.epochSecond(k + 1);
      Function<Disturbance, double[]> mean =
          kind -> byPlant(plants, plant -> waterway.disturbances().mean(kind, plant, from, to));
      double[] inflow = mean.apply(Disturbance.INFLOW);
      double[] levels = byPlant(plants, river::forebay);
      double[] decided = regulator.decide(k, levels.clone(), flows.clone());
      Arrays.setAll(flows, plant -> waterway.isRegulated(plant) ? decided[plant] : inflow[plant]);
      river.stepWithLocks(
          to - from,
          inflow,
          flows,
          mean.apply(Disturbance.LOCK_FILLING),
          mean.apply(Disturbance.LOCK_EMPTYING));
      for (int plant = 0; plant < plants; plant++) {
        forebay[plant][k] = levels[plant];
        forebay[plant][k + 1] = river.forebay(plant);
        turbine[plant][k] = flows[plant];
      }
    }
    Trajectory.Builder course = Trajectory.builder(waterway.river(), grid, waterway.start());
    for (int plant = 0; plant < plants; plant++) {
      course
          .set(plant, Quantity.FOREBAY, forebay[plant])
          .set(plant, Quantity.TURBINE, turbine[plant]);
    }
    return course.build();
  }

  private static double[] byPlant(int plants, IntToDoubleFunction value) {
    return IntStream.range(0, plants).mapToDouble(value).toArray();
  }
}
