package org.headrace.control.level;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.headrace.api.regulation.Waterway;

/**
 * A Kalman filter on one pool's {@link Outlook}, corrected by the measured level alone. It puts
 * what it did not expect down to brief lock flows and to a drift of the inflow, and the drift
 * leaves it with no lasting offset.
 */
final class Observer {
  /** The inflow's drift in an interval, as a share of the surprise in a lock's flow. */
  private static final double DRIFT = 0.1;

  /** The share of a surprise that is left where flows are measured: the model's own error. */
  private static final double MODEL_ERROR = 0.1;

  /**
   * Standard deviations.
   *
   * @param gauge of a level reading, in m
   * @param surprise of the unforeseen flow of a lock in an interval, in m3/s
   */
  record Noise(double gauge, double surprise) {}

  private final Waterway waterway;
  private final PoolModel model;
  private final Knowledge knowledge;
  private final double gaugeVariance;
  private final Outlook outlook;
  private final double[][] covariance;
  private final List<double[]> surprises = new ArrayList<>();

  /** The latest flow of each forcing that the outlook has taken in. */
  private final double[] known;

  Observer(Waterway waterway, PoolModel model, Knowledge knowledge, Noise noise) {
    this.waterway = waterway;
    this.model = model;
    this.knowledge = knowledge;
    gaugeVariance = noise.gauge * noise.gauge;
    outlook = new Outlook(model.memory());
    covariance = new double[outlook.state.length][outlook.state.length];
    known = model.forcings().stream().mapToDouble(forcing -> forcing.atStart(waterway)).toArray();
    double size = noise.surprise * (knowledge == Knowledge.UNKNOWN ? 1 : MODEL_ERROR);
    for (PoolModel.Forcing forcing : model.forcings()) {
      Outlook surprise = new Outlook(model.memory());
      surprise.add(forcing.response(), forcing.isLock() ? size : DRIFT * size, 0);
      surprise.add(forcing.response(), forcing.isLock() ? -size : 0, PoolModel.SLICES);
      surprise.advance();
      surprises.add(surprise.state);
    }
  }

  /** Follows an interval that has ended, given each plant's change of turbine flow at its start. */
  void predict(int interval, double[] changes) {
    model.turbines().forEach((plant, response) -> outlook.add(response, changes[plant], 0));
    for (int f = 0; f < known.length && knowledge != Knowledge.UNKNOWN; f++) {
      PoolModel.Forcing forcing = model.forcings().get(f);
      for (int slice = 0; slice < PoolModel.SLICES; slice++) {
        double flow = forcing.flow(waterway, interval * PoolModel.SLICES + slice, 1);
        outlook.add(forcing.response(), flow - known[f], slice);
        known[f] = flow;
      }
    }
    outlook.advance();
    advanceCovariance();
  }

  /** Takes in the measured level error, in m. */
  void correct(double error) {
    double[] withLevel = covariance[0].clone();
    double variance = withLevel[0] + gaugeVariance;
    double innovation = error - outlook.after(0);
    for (int i = 0; i < withLevel.length; i++) {
      outlook.state[i] += withLevel[i] / variance * innovation;
    }
    addOuter(withLevel, -1 / variance);
  }

  /** The level error, in m, at the end of each coming interval if no turbine moves. */
  double[] forecast(int interval, int horizon) {
    double[] errors = Arrays.copyOfRange(outlook.state, 1, horizon + 1);
    for (int f = 0; f < known.length && knowledge != Knowledge.UNKNOWN; f++) {
      PoolModel.Forcing forcing = model.forcings().get(f);
      double before = known[f];
      for (int slice = 0; slice < horizon * PoolModel.SLICES; slice++) {
        double flow =
            knowledge == Knowledge.ANTICIPATED
                ? forcing.flow(waterway, interval * PoolModel.SLICES + slice, 1)
                : forcing.isLock() ? 0 : before;
        for (int k = slice / PoolModel.SLICES; k < horizon && flow != before; k++) {
          errors[k] +=
              (flow - before) * forcing.response().after((k + 1) * PoolModel.SLICES - slice);
        }
        before = flow;
      }
    }
    return errors;
  }

  /** P = A P A' + Q, where A is {@link Outlook#advance}. */
  private void advanceCovariance() {
    int rate = covariance.length - 1;
    double[] last = covariance[0];
    Arrays.setAll(last, j -> covariance[rate - 1][j] + covariance[rate][j]);
    System.arraycopy(covariance, 1, covariance, 0, rate - 1);
    covariance[rate - 1] = last;
    for (double[] row : covariance) {
      Outlook.advance(row);
    }
    surprises.forEach(surprise -> addOuter(surprise, 1));
  }

  private void addOuter(double[] vector, double weight) {
    for (int i = 0; i < vector.length; i++) {
      double factor = weight * vector[i];
      for (int j = 0; j < vector.length; j++) {
        covariance[i][j] += factor * vector[j];
      }
    }
  }
}
