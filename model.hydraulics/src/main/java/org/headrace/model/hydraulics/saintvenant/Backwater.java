package org.headrace.model.hydraulics.saintvenant;

/** The steady profile of a reach, worked upstream from the level at its dam. */
final class Backwater {
  /** Enough to narrow any depth to the last digit. */
  private static final int HALVINGS = 60;

  private Backwater() {}

  /** The state in which these sources, in m3/s by node, flow steadily to the dam. */
  static double[] profile(Reach reach, double forebay, double[] sources, double epochSecond) {
    Channel channel = reach.channel();
    Equations equations = new Equations(reach);
    double[] state = new double[equations.stored.length];
    double flow = 0;
    for (int node = 0; node < channel.dam(); node++) {
      flow += sources[node];
      state[Equations.flow(node)] = flow;
    }
    state[Equations.level(channel.dam())] = forebay;
    if (!(Regime.depth(channel, state, channel.dam()) > Regime.DRY)) {
      throw Regime.dry(channel, channel.dam(), epochSecond);
    }
    if (!(equations.froude(channel.dam(), state) < 1)) {
      throw Regime.supercritical(channel, channel.dam(), epochSecond);
    }
    for (int node = channel.dam() - 1; node >= 0; node--) {
      settle(channel, equations, state, node, epochSecond);
    }
    Regime.check(channel, equations, state, epochSecond);
    return state;
  }

  /** Sets a node to the subcritical level that balances the momentum below it. */
  private static void settle(
      Channel channel, Equations equations, double[] state, int node, double epochSecond) {
    double dry = channel.section(node).bed() + Regime.DRY;
    double critical = lowest(state, node, dry, () -> equations.froude(node, state) < 1);
    if (equations.imbalance(node, state) < 0) {
      throw critical == dry
          ? Regime.dry(channel, node, epochSecond)
          : Regime.supercritical(channel, node, epochSecond);
    }
    lowest(state, node, critical, () -> equations.imbalance(node, state) <= 0);
  }

  /** Leaves the node at the lowest level, from {@code floor} up, that passes a test; returns it. */
  private static double lowest(
      double[] state, int node, double floor, java.util.function.BooleanSupplier passes) {
    int at = Equations.level(node);
    double low = floor;
    state[at] = floor;
    for (int i = 0; i < HALVINGS && !passes.getAsBoolean(); i++) {
      low = state[at];
      state[at] = floor + Math.scalb(1.0, i);
    }
    double high = state[at];
    for (int i = 0; i < HALVINGS && low < high; i++) {
      state[at] = (low + high) / 2;
      if (passes.getAsBoolean()) {
        high = state[at];
      } else {
        low = state[at];
      }
    }
    state[at] = high;
    return high;
  }
}
