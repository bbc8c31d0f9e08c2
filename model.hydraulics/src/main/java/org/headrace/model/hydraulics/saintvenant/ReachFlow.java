package org.headrace.model.hydraulics.saintvenant;

/**
 * The water in one reach, moved through time by the implicit theta method. Each step is solved by
 * Newton's method for the volumes themselves, so no water is made or lost.
 */
final class ReachFlow {

  private static final double LEVEL_TOLERANCE = 1e-9;
  private static final double FLOW_TOLERANCE = 1e-7;
  private static final int ITERATIONS = 20;

  /** How often a step that fails may be halved. */
  private static final int HALVINGS = 10;

  /** The most of its depth that a node may lose in one iteration. */
  private static final double GREATEST_FALL = 0.5;

  private final Channel channel;
  private final double theta;
  private final Equations equations;
  private final BandMatrix matrix;
  private final double[] state;
  private final double[] before;
  private final double[] known;
  private final double[] change;
  private double epochSecond;

  ReachFlow(Reach reach, double theta, double[] start, double epochSecond) {
    this.theta = theta;
    channel = reach.channel();
    equations = new Equations(reach);
    matrix = new BandMatrix(start.length);
    state = start.clone();
    before = new double[start.length];
    known = new double[start.length];
    change = new double[start.length];
    this.epochSecond = epochSecond;
    equations.evaluate(state);
  }

  /** Takes one step, in which each node gains its source, in m3/s. */
  void advance(double seconds, double[] sources) {
    advance(seconds, sources, HALVINGS);
  }

  private void advance(double seconds, double[] sources, int halvings) {
    System.arraycopy(state, 0, before, 0, state.length);
    if (solve(seconds, sources)) {
      epochSecond += seconds;
      Regime.check(channel, equations, state, epochSecond);
      return;
    }
    System.arraycopy(before, 0, state, 0, state.length);
    equations.evaluate(state);
    if (halvings == 0) {
      throw Regime.stuck(channel, equations, state, epochSecond);
    }
    advance(seconds / 2, sources, halvings - 1);
    advance(seconds / 2, sources, halvings - 1);
  }

  /** Raises the whole surface by the same height. */
  void lift(double height) {
    for (int node = 0; node < channel.nodes(); node++) {
      state[Equations.level(node)] += height;
    }
    Regime.check(channel, equations, state, epochSecond);
    equations.evaluate(state);
  }

  double level(int node) {
    return state[Equations.level(node)];
  }

  /** All the water in the reach, in m3. */
  double volume() {
    double volume = 0;
    for (int node = 0; node < channel.nodes(); node++) {
      volume += equations.stored[Equations.level(node)];
    }
    return volume;
  }

  private boolean solve(double seconds, double[] sources) {
    for (int i = 0; i < state.length; i++) {
      known[i] = equations.stored[i] / seconds - (1 - theta) * equations.flux[i];
    }
    for (int node = 0; node < sources.length; node++) {
      known[Equations.level(node)] += sources[node];
    }
    for (int iteration = 0; iteration < ITERATIONS; iteration++) {
      for (int i = 0; i < state.length; i++) {
        change[i] = known[i] - equations.stored[i] / seconds - theta * equations.flux[i];
      }
      matrix.set(equations.capacity, seconds, theta, equations.jacobian);
      matrix.factorise();
      matrix.solve(change);
      boolean settled = applyChange();
      equations.evaluate(state);
      if (settled) {
        return true;
      }
    }
    return false;
  }

  /** Moves the state, but never to the bed, and tells whether the move was negligible. */
  private boolean applyChange() {
    double share = 1;
    for (int node = 0; node < channel.nodes(); node++) {
      double fall = -change[Equations.level(node)] / Regime.depth(channel, state, node);
      share = fall > GREATEST_FALL ? Math.min(share, GREATEST_FALL / fall) : share;
    }
    boolean settled = true;
    for (int i = 0; i < state.length; i++) {
      state[i] += share * change[i];
      double tolerance = i % 2 == 0 ? LEVEL_TOLERANCE : FLOW_TOLERANCE * (1 + Math.abs(state[i]));
      settled &= Math.abs(change[i]) < tolerance;
    }
    return settled;
  }
}
