package org.headrace.model.hydraulics.saintvenant;

import org.headrace.api.RunFailedException;

/** The flow that the equations cover: wet, subcritical and within its banks. */
final class Regime {
  /** The depth, in m, at which a node counts as dry. */
  static final double DRY = 0.01;

  /** A step that fails within this depth in m, or beyond this Froude number, is put down to it. */
  private static final double NEARLY_DRY = 0.1;

  private static final double NEARLY_CRITICAL = 0.7;

  private Regime() {}

  /** Stops the run at the first node that is outside the regime. */
  static void check(Channel channel, Equations equations, double[] state, double epochSecond) {
    check(channel, equations, state, epochSecond, DRY, 1);
  }

  private static void check(
      Channel channel,
      Equations equations,
      double[] state,
      double epochSecond,
      double leastDepth,
      double greatestFroude) {
    for (int node = 0; node < channel.nodes(); node++) {
      double depth = depth(channel, state, node);
      if (!(depth > leastDepth)) {
        throw dry(channel, node, epochSecond);
      }
      if (!(equations.froude(node, state) < greatestFroude)) {
        throw supercritical(channel, node, epochSecond);
      }
      if (depth > channel.section(node).bankfull()) {
        throw channel.failure(
            "rises above its surveyed banks",
            node,
            epochSecond,
            "Extend the section's points upwards.");
      }
    }
  }

  /** Why no step, however short, can be taken from this state. */
  static RunFailedException stuck(
      Channel channel, Equations equations, double[] state, double epochSecond) {
    check(channel, equations, state, epochSecond, NEARLY_DRY, NEARLY_CRITICAL);
    int shallowest = 0;
    for (int node = 1; node < channel.nodes(); node++) {
      if (depth(channel, state, node) < depth(channel, state, shallowest)) {
        shallowest = node;
      }
    }
    return channel.failure(
        "cannot carry these flows",
        shallowest,
        epochSecond,
        "Check the flows and the sections, or try a smaller 'spacing'.");
  }

  static RunFailedException dry(Channel channel, int node, double epochSecond) {
    return channel.failure(
        "runs dry",
        node,
        epochSecond,
        "Every section must stay wet: check the flows, the levels and the bed.");
  }

  static RunFailedException supercritical(Channel channel, int node, double epochSecond) {
    return channel.failure(
        "turns supercritical",
        node,
        epochSecond,
        "It is too shallow there for its flow, and only subcritical flow is modelled.");
  }

  static double depth(Channel channel, double[] state, int node) {
    return state[Equations.level(node)] - channel.section(node).bed();
  }
}
