package org.headrace.control.planner;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.headrace.api.river.Limit;
import org.headrace.api.river.Plant;
import org.headrace.api.river.Quantity;
import org.headrace.api.series.TimeGrid;
import org.headrace.api.solver.ProblemBuilder;

/**
 * The limits on level, outflow, spill and ramps, and the load, which gives way before any of them.
 */
final class SoftLimits {
  private static final double HOUR = 3600;
  private static final int LOAD_PRIORITY = Integer.MAX_VALUE;

  /**
   * A breach at the horizon's end weighs this much less, so that one that may never come is put
   * off.
   */
  private static final double DISCOUNT = 0.1;

  private static final Map<Quantity, String> RAMP_NAMES = rampNames();

  private final Draft draft;
  private final Slacks slacks;
  private final ProblemBuilder problem;
  private final TimeGrid grid;
  private final double recovery;

  /**
   * {@code recovery} is the share of a plant's greatest turbine flow that brings its pool back
   * within limits.
   */
  SoftLimits(Draft draft, Slacks slacks, double recovery) {
    this.draft = draft;
    this.slacks = slacks;
    this.recovery = recovery;
    problem = draft.problem();
    grid = draft.grid();
  }

  private static Map<Quantity, String> rampNames() {
    Map<Quantity, String> names = new EnumMap<>(Quantity.class);
    for (Quantity quantity :
        List.of(
            Quantity.FOREBAY, Quantity.OUTFLOW, Quantity.TURBINE, Quantity.SPILL, Quantity.POWER)) {
      names.put(quantity, quantity.key() + "-ramp");
    }
    return names;
  }

  void add() {
    for (int plant = 0; plant < draft.cells.length; plant++) {
      Plant dam = draft.model.river().plant(plant);
      addLevels(plant, dam);
      addReleases(plant, dam);
      for (Quantity quantity : RAMP_NAMES.keySet()) {
        if (dam.limit(quantity).hasRamp()) {
          addRamps(plant, dam, quantity);
        }
      }
    }
    addLoad();
  }

  private void addLevels(int plant, Plant dam) {
    Limit limit = dam.limit(Quantity.FOREBAY);
    long start = grid.epochSecond(0);
    double now = draft.state().forebay(plant);
    double area = dam.pool().area(now);
    double returnRate = recovery * dam.limit(Quantity.TURBINE).max(start) / area;
    for (int k = 0; k < grid.steps(); k++) {
      long end = grid.epochSecond(k + 1);
      double min = limit.min(end) - now;
      double max = limit.max(end) - now;
      // A pool that is already outside comes back at a steady rate, not in one flood.
      double returned = returnRate * (double) (end - start);
      if (now < limit.min(start)) {
        min = Math.min(min, returned);
      }
      if (now > limit.max(start)) {
        max = Math.max(max, -returned);
      }
      slacks
          .ranked(limit.priority(), weight(k) * area / HOUR)
          .bound("forebay", dam.id(), k, draft.rise(plant, k), min, max);
    }
  }

  private void addReleases(int plant, Plant dam) {
    Limit outflow = dam.limit(Quantity.OUTFLOW);
    Limit spill = dam.limit(Quantity.SPILL);
    for (int k = 0; k < grid.steps(); k++) {
      Cell cell = draft.cells[plant][k];
      Range range = Range.over(outflow, grid.epochSecond(k), grid.epochSecond(k + 1));
      slacks
          .ranked(outflow.priority(), weight(k))
          .bound("outflow", dam.id(), k, cell.outflow, range.min(), range.max());
      range = Range.over(spill, grid.epochSecond(k), grid.epochSecond(k + 1));
      slacks
          .ranked(spill.priority(), weight(k))
          .bound(
              "spill",
              dam.id(),
              k,
              cell.spill,
              range.min() - cell.orderedSpill,
              range.max() - cell.orderedSpill);
    }
  }

  private void addRamps(int plant, Plant dam, Quantity quantity) {
    Limit limit = dam.limit(quantity);
    Cell[] cells = draft.cells[plant];
    double scale = quantity.isLevel() ? dam.pool().area(draft.state().forebay(plant)) / HOUR : 1;
    for (int k = 0; k < grid.steps(); k++) {
      double seconds =
          k == 0 || quantity.isLevel()
              ? grid.seconds(k)
              : (grid.seconds(k - 1) + grid.seconds(k)) / 2;
      double most = limit.ramp(grid.epochSecond(k)) * seconds / HOUR;
      double before = k == 0 ? latest(plant, quantity) : unseen(plant, quantity, k - 1);
      double centre = before - unseen(plant, quantity, k);
      if (Double.isNaN(centre)) {
        continue;
      }
      int row =
          slacks
              .ranked(limit.priority(), weight(k) * scale)
              .row(
                  Objects.requireNonNull(RAMP_NAMES.get(quantity)),
                  dam.id(),
                  k,
                  centre - most,
                  centre + most);
      problem.addTerm(row, variable(cells[k], quantity), 1);
      if (k > 0) {
        problem.addTerm(row, variable(cells[k - 1], quantity), -1);
      }
    }
  }

  private double latest(int plant, Quantity quantity) {
    return quantity.isLevel() ? 0 : draft.outlook().latest(plant, quantity);
  }

  /** The part of a quantity that its variable leaves out. */
  private double unseen(int plant, Quantity quantity, int k) {
    return switch (quantity) {
      case SPILL -> draft.cells[plant][k].orderedSpill;
      case POWER -> draft.powerOffset[plant];
      default -> 0;
    };
  }

  private static int variable(Cell cell, Quantity quantity) {
    return switch (quantity) {
      case FOREBAY -> cell.rise;
      case TURBINE -> cell.turbine;
      case SPILL -> cell.spill;
      case POWER -> cell.power;
      default -> cell.outflow;
    };
  }

  private void addLoad() {
    double offset = Arrays.stream(draft.powerOffset).sum();
    for (int k = 0; k < grid.steps(); k++) {
      double load = draft.outlook().load(grid.epochSecond(k), grid.epochSecond(k + 1));
      if (!Double.isNaN(load)) {
        double modelled = Math.max(0, load - offset);
        int row = slacks.ranked(LOAD_PRIORITY, weight(k)).row("load", "", k, modelled, modelled);
        for (Cell[] plant : draft.cells) {
          problem.addTerm(row, plant[k].power, 1);
        }
      }
    }
  }

  /**
   * Breaches are weighed in m3/s or MW, by their length; a metre is the flow that fills it in an
   * hour.
   */
  private double weight(int k) {
    return grid.seconds(k) / grid.seconds(0) * (1 - DISCOUNT * k / grid.steps());
  }
}
