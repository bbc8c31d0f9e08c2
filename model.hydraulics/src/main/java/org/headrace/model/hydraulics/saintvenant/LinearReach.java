package org.headrace.model.hydraulics.saintvenant;

import java.util.function.DoubleUnaryOperator;

/** The tangent of a reach's scheme at a steady profile: how its forebay answers a small flow. */
final class LinearReach {
  private final Channel channel;
  private final double seconds;
  private final BandMatrix ahead;
  private final BandMatrix behind;
  private final int size;

  LinearReach(Reach reach, double theta, double[] profile, double seconds) {
    channel = reach.channel();
    this.seconds = seconds;
    size = profile.length;
    Equations equations = new Equations(reach);
    equations.evaluate(profile);
    ahead = new BandMatrix(size);
    ahead.set(equations.capacity, seconds, theta, equations.jacobian);
    ahead.factorise();
    behind = new BandMatrix(size);
    behind.set(equations.capacity, seconds, theta - 1, equations.jacobian);
  }

  /**
   * The rise of the forebay, in m, against the seconds since 1 m3/s began to enter by these shares.
   * It is 0 before then, and known up to {@code duration}.
   */
  DoubleUnaryOperator stepResponse(double[] shares, double duration) {
    double[] rises = new double[(int) (duration / seconds) + 2];
    double[] state = new double[size];
    for (int k = 1; k < rises.length; k++) {
      double[] next = new double[size];
      for (int node = 0; node < shares.length; node++) {
        next[Equations.level(node)] = shares[node];
      }
      behind.multiplyInto(state, next);
      ahead.solve(next);
      state = next;
      rises[k] = state[Equations.level(channel.dam())];
    }
    return elapsed -> {
      double steps = Math.max(0, elapsed / seconds);
      int whole = (int) steps;
      return Section.blend(rises[whole], rises[whole + 1], steps - whole);
    };
  }
}
