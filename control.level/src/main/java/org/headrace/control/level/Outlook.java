package org.headrace.control.level;

/**
 * The state of a pool's linear model: its level error, in m, now and after each coming interval if
 * no flow changes again, and last the rise in each interval after those.
 */
final class Outlook {
  final double[] state;

  Outlook(int memory) {
    state = new double[memory + 2];
  }

  /** The level error after so many intervals, up to the model's memory. */
  double after(int intervals) {
    return state[intervals];
  }

  /** Takes in a change of flow, in m3/s, that comes so many slices from now. */
  void add(StepResponse response, double change, int slices) {
    if (change == 0) {
      return;
    }
    int rate = state.length - 1;
    for (int i = 0; i < rate; i++) {
      state[i] += change * response.after(i * PoolModel.SLICES - slices);
    }
    state[rate] += change * response.slope() * PoolModel.SLICES;
  }

  /** Lets one interval pass. */
  void advance() {
    advance(state);
  }

  static void advance(double[] state) {
    int rate = state.length - 1;
    System.arraycopy(state, 1, state, 0, rate - 1);
    state[rate - 1] += state[rate];
  }
}
