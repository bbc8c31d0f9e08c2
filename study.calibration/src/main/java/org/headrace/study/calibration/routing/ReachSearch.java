package org.headrace.study.calibration.routing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;

/** Searches the parameters of the reaches into one pool, each in turn, for the best balance. */
final class ReachSearch {
  private static final int SCAN_POINTS = 16;
  private static final int MAX_ROUNDS = 8;
  private static final int MAX_EVALUATIONS = 200;
  private static final double USUAL_WEIGHTING = 0.2;

  /** Each parameter is found to this share of its range. */
  private static final double PRECISION = 2e-4;

  /** Slopes are taken over this share of the range, to either side. */
  private static final double SLOPE_SPAN = 0.01;

  private final VolumeBalance balance;
  private final Routing routing;
  private final double longestTravel;
  private final double[][] parameters;
  private final List<double[]> arrivals = new ArrayList<>();

  /** Starts from a travel time, in s, for each reach. */
  ReachSearch(VolumeBalance balance, Routing routing, double[] travel, double longestTravel) {
    this.balance = balance;
    this.routing = routing;
    this.longestTravel = longestTravel;
    parameters = new double[travel.length][];
    for (int reach = 0; reach < travel.length; reach++) {
      parameters[reach] =
          routing == Routing.DELAY
              ? new double[] {travel[reach]}
              : new double[] {travel[reach], USUAL_WEIGHTING};
      arrivals.add(balance.arrivals(reach, routing, parameters[reach]));
    }
  }

  double[] travelTimes() {
    return Arrays.stream(parameters).mapToDouble(reach -> reach[0]).toArray();
  }

  Regression regression() {
    return balance.regression(arrivals);
  }

  /** Tries travel times across the whole range, since a daily cycle leaves several valleys. */
  void scan() {
    for (int reach = 0; reach < parameters.length; reach++) {
      double best = parameters[reach][0];
      double least = regression().cost();
      for (int point = 0; point <= SCAN_POINTS; point++) {
        double travel = longestTravel * point / SCAN_POINTS;
        double cost = costWith(reach, 0, travel);
        if (cost < least) {
          best = travel;
          least = cost;
        }
      }
      set(reach, 0, best);
    }
  }

  /** Descends to the bottom of the nearest valley. */
  void refine() {
    int count = Arrays.stream(parameters).mapToInt(reach -> reach.length).sum();
    boolean moved = true;
    for (int round = 0; moved && round < (count == 1 ? 1 : MAX_ROUNDS); round++) {
      moved = false;
      for (int reach = 0; reach < parameters.length; reach++) {
        for (int parameter = 0; parameter < parameters[reach].length; parameter++) {
          moved |= descend(reach, parameter);
        }
      }
    }
  }

  /** The area, and each reach's parameters, with intervals that allow for one another. */
  PoolFit.Law estimates() throws UnidentifiedException {
    Regression regression = regression();
    double[] coefficients = regression.fit().orElseThrow(PoolFit::collinear);
    double[] residuals = regression.residuals(coefficients);
    double misfit = Regression.squares(residuals);
    List<List<Integer>> columns = new ArrayList<>();
    for (int reach = 0; reach < parameters.length; reach++) {
      List<Integer> own = new ArrayList<>();
      for (int parameter = 0; parameter < parameters[reach].length; parameter++) {
        double[] slope = slope(reach, parameter);
        // A parameter whose whole range hardly moves the fit is left open.
        double effect = Regression.squares(slope) * Math.pow(greatest(parameter), 2);
        own.add(effect > PRECISION * misfit ? regression.add(slope, slope, 0) : -1);
      }
      columns.add(own);
    }
    double[] margins = regression.margins(balance.windows());
    List<List<Estimate>> reaches = new ArrayList<>();
    for (int reach = 0; reach < parameters.length; reach++) {
      List<Estimate> own = new ArrayList<>();
      for (int parameter = 0; parameter < parameters[reach].length; parameter++) {
        int column = columns.get(reach).get(parameter);
        double margin = column < 0 ? Double.POSITIVE_INFINITY : margins[column];
        own.add(around(parameters[reach][parameter], margin).within(0, greatest(parameter)));
      }
      reaches.add(own);
    }
    double area = coefficients[0];
    return new PoolFit.Law(
        around(area, margins[0]),
        reaches,
        balance.correlation(area, residuals),
        Math.sqrt(misfit / residuals.length) / area);
  }

  private static Estimate around(double value, double margin) {
    return new Estimate(value, value - margin, value + margin);
  }

  private boolean descend(int reach, int parameter) {
    double range = greatest(parameter);
    double before = parameters[reach][parameter];
    double reachOfSearch = parameter == 0 ? 2 * range / SCAN_POINTS : range;
    double best =
        new BrentOptimizer(1e-10, PRECISION * range)
            .optimize(
                new MaxEval(MAX_EVALUATIONS),
                new UnivariateObjectiveFunction(value -> costWith(reach, parameter, value)),
                GoalType.MINIMIZE,
                new SearchInterval(
                    Math.max(0, before - reachOfSearch),
                    Math.min(range, before + reachOfSearch),
                    before))
            .getPoint();
    set(reach, parameter, best);
    return Math.abs(best - before) > 5 * PRECISION * range;
  }

  private double[] slope(int reach, int parameter) {
    double[] low = parameters[reach].clone();
    double[] high = parameters[reach].clone();
    double range = greatest(parameter);
    low[parameter] = Math.max(0, low[parameter] - SLOPE_SPAN * range);
    high[parameter] = Math.min(range, high[parameter] + SLOPE_SPAN * range);
    double[] less = balance.arrivals(reach, routing, low);
    double[] slope = balance.arrivals(reach, routing, high);
    Arrays.setAll(slope, row -> (slope[row] - less[row]) / (high[parameter] - low[parameter]));
    return slope;
  }

  private double costWith(int reach, int parameter, double value) {
    set(reach, parameter, value);
    return regression().cost();
  }

  private void set(int reach, int parameter, double value) {
    parameters[reach][parameter] = value;
    arrivals.set(reach, balance.arrivals(reach, routing, parameters[reach]));
  }

  private double greatest(int parameter) {
    return Routing.greatest(parameter, longestTravel);
  }
}
