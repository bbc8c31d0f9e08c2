package org.headrace.control.level;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * A Kalman filter on what a pool's known flows leave unexplained in its measured level. It puts
 * that down to brief lock flows and to a drift of the inflow, and the drift leaves it with no
 * lasting offset.
 *
 * <p>Its state is the unexplained level, in m, now and after each interval of the model's memory,
 * and last its rise in each interval after those.
 */
final class Observer {
  /** The inflow's drift in an interval, as a share of the surprise in a lock's flow. */
  private static final double DRIFT = 0.1;

  /**
   * Standard deviations.
   *
   * @param gauge of a level reading, in m
   * @param surprise of the unforeseen flow of a lock in an interval, in m3/s
   */
  record Noise(double gauge, double surprise) {}

  private final double gaugeVariance;
  private final int rate;
  private final double[] state;
  private final double[][] covariance;

  /** What one standard deviation of each forcing, in the last interval, adds to the state. */
  private final List<double[]> surprises = new ArrayList<>();

  Observer(PoolModel model, Noise noise) {
    gaugeVariance = noise.gauge * noise.gauge;
    rate = model.memory() + 1;
    state = new double[rate + 1];
    covariance = new double[state.length][state.length];
    for (PoolModel.Forcing forcing : model.forcings()) {
      IntToDoubleFunction step =
          i -> noise.surprise * forcing.response().after(i * PoolModel.SLICES);
      IntToDoubleFunction rise =
          i ->
              forcing.isLock()
                  ? step.applyAsDouble(i + 1) - step.applyAsDouble(i)
                  : DRIFT * step.applyAsDouble(i + 1);
      double[] surprise = IntStream.rangeClosed(0, rate).mapToDouble(rise).toArray();
      surprise[rate] -= surprise[rate - 1];
      surprises.add(surprise);
    }
  }

  /** Lets an interval pass, and takes in the unexplained level at its end. */
  void update(double unexplained) {
    advance(state);
    advanceCovariance();
    double[] withLevel = covariance[0].clone();
    double variance = withLevel[0] + gaugeVariance;
    double innovation = unexplained - state[0];
    for (int i = 0; i < state.length; i++) {
      state[i] += withLevel[i] / variance * innovation;
    }
    addOuter(withLevel, -1 / variance);
  }

  /** The mean unexplained level that is expected during a coming interval. */
  double during(int interval) {
    // As in an outlook, the mean is of the ends of the slices. Any other would leave an offset.
    double middle = (PoolModel.SLICES + 1) / (2.0 * PoolModel.SLICES);
    return state[interval] + middle * (state[interval + 1] - state[interval]);
  }

  private void advance(double[] vector) {
    System.arraycopy(vector, 1, vector, 0, rate - 1);
    vector[rate - 1] += vector[rate];
  }

  /** P = A P A' + Q, where A is {@link #advance}. */
  private void advanceCovariance() {
    double[] last = covariance[0];
    Arrays.setAll(last, j -> covariance[rate - 1][j] + covariance[rate][j]);
    System.arraycopy(covariance, 1, covariance, 0, rate - 1);
    covariance[rate - 1] = last;
    for (double[] row : covariance) {
      advance(row);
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
