package org.headrace.study.season.plan;

import java.util.function.DoubleUnaryOperator;
import org.headrace.api.solver.Label;
import org.headrace.api.solver.ProblemBuilder;
import org.headrace.study.season.water.Cascade;
import org.headrace.study.season.water.Ending;
import org.headrace.study.season.water.MonthTerms;
import org.headrace.study.season.water.Run;
import org.headrace.study.season.water.Season;
import org.headrace.study.season.water.Station;

/**
 * Writes one run into a problem, linearised about itself. The run is always a feasible point, and
 * the objective there is minus its score.
 *
 * <p>So that all numbers are of a size, storage is the change from the run's in months of 1 m3/s,
 * and energy is in months of 1 MW.
 */
final class Linearisation {
  static final double MONTH_HOURS = 730;
  private static final double MONTH_SECONDS = MONTH_HOURS * Cascade.SECONDS_PER_HOUR;
  private static final double ENDLESS = Double.POSITIVE_INFINITY;

  /** The nudge in storage, in m3, over which curves are differenced. */
  private static final double NUDGE = 1000;

  /** Anything nearer to a limit than this, in m3/s, is at it. */
  private static final double ROUNDING = 1e-9;

  private final ProblemBuilder problem;
  private final Run run;
  private final Season season;
  private final double radius;
  private final int[][] release;

  /** At the end of each month. */
  private final int[][] change;

  /**
   * Adds the run, given its turbine variables. Storage may move by {@code radius} of the live
   * storage.
   */
  Linearisation(ProblemBuilder problem, Run run, int[][] turbine, double radius) {
    this.problem = problem;
    this.run = run;
    this.radius = radius;
    season = run.season();
    release = new int[season.months()][season.plants()];
    change = new int[season.months()][season.plants()];
    for (int month = 0; month < season.months(); month++) {
      for (int plant = 0; plant < season.plants(); plant++) {
        addStorage(month, plant);
        addRelease(month, plant, turbine[month][plant]);
      }
      for (int plant = 0; plant < season.plants(); plant++) {
        addBalance(month, plant);
        addPower(month, plant, turbine[month][plant]);
      }
    }
    for (int plant = 0; plant < season.plants(); plant++) {
      addEnding(plant);
    }
  }

  /** The variables for total release. */
  int[][] release() {
    return release;
  }

  private void addStorage(int month, int plant) {
    Station station = season.station(plant);
    double now = run.storage(month + 1, plant);
    double floor = (station.in(month).floor() - now) / MONTH_SECONDS;
    double ceiling = (station.in(month).ceiling() - now) / MONTH_SECONDS;
    double reach = radius * station.basin().live() / MONTH_SECONDS;
    change[month][plant] =
        problem.addVariable(
            "storage",
            station.id(),
            month,
            Math.max(-reach, Math.min(0, floor)),
            Math.min(reach, Math.max(0, ceiling)));
    if (floor > ROUNDING) {
      addMiss(change[month][plant], 1, floor, season.breachPrice() * MONTH_SECONDS);
    }
  }

  /** A limit that the run misses may be missed again, at its price, but never by more. */
  private void addRelease(int month, int plant, int turbine) {
    String id = season.station(plant).id();
    MonthTerms terms = season.station(plant).in(month);
    double now = run.release(month, plant);
    int flow =
        problem.addVariable(
            "release",
            id,
            month,
            Math.min(now, terms.minRelease()),
            Math.max(now, terms.maxRelease()));
    release[month][plant] = flow;
    double price = season.breachPrice() * season.seconds(month);
    if (now < terms.minRelease() - ROUNDING) {
      addMiss(flow, 1, terms.minRelease(), price);
    }
    if (now > terms.maxRelease() + ROUNDING) {
      addMiss(flow, -1, terms.maxRelease(), price);
    }
    int spill = problem.addRow("spill", id, month, terms.bypass(), ENDLESS);
    problem.addTerm(spill, flow, 1);
    problem.addTerm(spill, turbine, -1);
    if (now < terms.bypass() - ROUNDING) {
      // The missing bypass is charged above; this keeps the row from forbidding the run itself.
      problem.setRowBounds(spill, now, ENDLESS);
    }
  }

  /**
   * Charges {@code price} MWh for each unit that a variable lies under (+1) or over (-1) a limit.
   */
  private void addMiss(int variable, int side, double limit, double price) {
    Label of = problem.variableLabel(variable);
    int miss = problem.addVariable(of.what() + "-miss", of.owner(), of.step(), 0, ENDLESS);
    int row = problem.addRow(of.what() + "-limit", of.owner(), of.step(), side * limit, ENDLESS);
    problem.addTerm(row, variable, side);
    problem.addTerm(row, miss, 1);
    problem.addCost(miss, price / MONTH_HOURS);
  }

  private void addBalance(int month, int plant) {
    Station station = season.station(plant);
    double length = season.seconds(month) / MONTH_SECONDS;
    int row = problem.addRow("balance", station.id(), month, 0, 0);
    problem.addTerm(row, change[month][plant], 1);
    if (month > 0) {
      double evaporating =
          slope(storage -> station.evaporated(month, storage), run.storage(month, plant));
      problem.addTerm(row, change[month - 1][plant], evaporating - 1);
    }
    problem.addTerm(row, release[month][plant], length);
    double net = run.release(month, plant);
    for (int above = 0; above < plant; above++) {
      if (season.station(above).below() == plant) {
        problem.addTerm(row, release[month][above], -length);
        net -= run.release(month, above);
      }
    }
    problem.setRowBounds(row, length * net, length * net);
  }

  private void addPower(int month, int plant, int turbine) {
    Station station = season.station(plant);
    double flow = run.release(month, plant);
    double levelBelow = run.levelBelow(month, plant);
    double more = 1e-4 * Math.max(1, flow);
    double perRelease =
        (station.tailwater(flow + more, levelBelow) - station.tailwater(flow, levelBelow)) / more;
    double constant = run.head(month, plant) + perRelease * flow;

    int head = problem.addVariable("head", station.id(), month, -ENDLESS, ENDLESS);
    int row = problem.addRow("head", station.id(), month, constant, constant);
    problem.addTerm(row, head, 1);
    problem.addTerm(row, release[month][plant], perRelease);
    addMeanStorage(row, month, plant, storage -> -station.level(storage));
    if (station.below() >= 0) {
      Station below = season.station(station.below());
      addMeanStorage(
          row, month, station.below(), storage -> station.tailwater(flow, below.level(storage)));
    }

    MonthTerms terms = station.in(month);
    int power = problem.addVariable("power", station.id(), month, -ENDLESS, terms.capacity());
    problem.addCost(power, -season.hours(month) / MONTH_HOURS);
    station
        .hpf()
        .linearise(
            new PlantMonth(
                problem,
                station.id(),
                month,
                turbine,
                head,
                power,
                run.offered(month, plant),
                run.head(month, plant),
                terms.maxTurbine()));
  }

  /** Adds to a row the change in a function of a pool's mean storage. */
  private void addMeanStorage(int row, int month, int plant, DoubleUnaryOperator function) {
    double half = slope(function, run.meanStorage(month, plant)) * MONTH_SECONDS / 2;
    problem.addTerm(row, change[month][plant], half);
    if (month > 0) {
      problem.addTerm(row, change[month - 1][plant], half);
    }
  }

  private void addEnding(int plant) {
    Ending ending = season.ending(plant);
    int last = change[season.months() - 1][plant];
    double now = run.storage(season.months(), plant);
    problem.addCost(last, -ending.value() * MONTH_SECONDS / MONTH_HOURS);
    problem.addConstant(-ending.value() * (now - ending.reference()) / MONTH_HOURS);
    if (ending.hasTarget()) {
      addMiss(
          last,
          1,
          (ending.target() - now) / MONTH_SECONDS,
          ending.shortfallPrice() * MONTH_SECONDS);
    }
  }

  private static double slope(DoubleUnaryOperator function, double storage) {
    return (function.applyAsDouble(storage + NUDGE) - function.applyAsDouble(storage - NUDGE))
        / (2 * NUDGE);
  }
}
