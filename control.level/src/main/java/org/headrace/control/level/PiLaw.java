package org.headrace.control.level;

/** One plant's PI controller, with feed-forward, anti-windup and a dead band at its output. */
final class PiLaw {
  private final PiGains gains;
  private final double seconds;
  private final double deadBand;
  private final double startFlow;
  private final double levelUptake;
  private final double supplyUptake;
  private final double[] supplies;
  private int interval;
  private double level;
  private double supply;
  private double integral;

  /** A controller for so many intervals of these seconds, that starts steady at a flow. */
  PiLaw(PiGains gains, int intervals, double seconds, double deadBand, double startFlow) {
    this.gains = gains;
    this.seconds = seconds;
    this.deadBand = deadBand;
    this.startFlow = startFlow;
    levelUptake = 1 - Math.exp(-seconds / gains.filter());
    supplyUptake = 1 - Math.exp(-seconds / gains.lag());
    supplies = new double[intervals];
  }

  /**
   * The flow for the next interval, from a level error in m and the last interval's flows in m3/s.
   *
   * @param supplied all that entered the pool
   * @param drawn what the plant's own lock drew
   * @param flow what its turbines passed
   */
  double next(double error, double supplied, double drawn, double flow, TurbineRange range) {
    supplies[interval] = supplied - startFlow;
    level += levelUptake * (error - level);
    supply += supplyUptake * (delayedSupply() - supply);
    interval++;
    double growth = gains.gain() * level * seconds / gains.integralTime();
    double wanted =
        startFlow
            + gains.feedForward() * supply
            - gains.lockShare() * drawn
            + gains.gain() * level
            + integral
            + growth;
    double allowed = range.nearest(wanted, flow);
    // Anti-windup: the integral never pushes further into a limit.
    if ((wanted - allowed) * growth <= 0) {
      integral += growth;
    }
    // A move that a limit cuts short is still made, or the flow could never reach that limit.
    return Math.abs(wanted - flow) >= deadBand || !range.holds(flow) ? allowed : flow;
  }

  private double delayedSupply() {
    double at = interval - gains.delay() / seconds;
    int whole = (int) Math.floor(at);
    double share = at - whole;
    return (whole < 0 ? 0 : (1 - share) * supplies[whole])
        + (whole + 1 < 0 || share == 0 ? 0 : share * supplies[whole + 1]);
  }
}
