package org.headrace.model.hpf;

import org.headrace.api.model.Generation;
import org.headrace.api.model.Hpf;

/**
 * Four planes that stand for a curved HPF in a plan. At the expected head they are exact at the
 * expected flow and at zero flow, and follow the curve's bend towards full flow.
 */
final class Tangents {
  /** How many flows are tried in the search for the best efficiency. */
  private static final int SAMPLES = 6;

  private static final double SMALL_FLOW = 1e-6;
  private static final double HEAD_CHANGE = 1e-3;

  private Tangents() {}

  static void add(Hpf hpf, Generation step) {
    double head = step.expectedHead();
    double flow = Math.max(0, step.expectedFlow());
    double full = Math.max(Math.max(flow, step.maxFlow()), SMALL_FLOW);
    double power = hpf.power(flow, head);
    double best = bestFlow(hpf, head, flow, full);
    double bestSlope = hpf.power(best, head) / best;
    addPlane(hpf, step, 0, bestSlope, Math.min(best, flow));
    for (int i = 0; i < 3; i++) {
      double touch = flow + (full - flow) * i / 2;
      if (touch < SMALL_FLOW) {
        addPlane(hpf, step, 0, bestSlope, 0);
        continue;
      }
      double there = hpf.power(touch, head);
      double before = touch * (1 - 1e-4);
      // Where efficiency still rises, a true tangent would ask for negative power at zero flow.
      double slope = Math.min(there / touch, (there - hpf.power(before, head)) / (touch - before));
      addPlane(hpf, step, Math.max(there - slope * touch, power - slope * flow), slope, flow);
    }
  }

  /** The flow with the most power for its water. */
  private static double bestFlow(Hpf hpf, double head, double flow, double full) {
    double best = flow < SMALL_FLOW ? full : flow;
    double most = hpf.power(best, head) / best;
    for (int i = 1; i <= SAMPLES; i++) {
      double tried = full * i / SAMPLES;
      double yield = hpf.power(tried, head) / tried;
      if (yield > most) {
        best = tried;
        most = yield;
      }
    }
    return best;
  }

  /** Adds a line in flow at the expected head, with the slope in head that a given flow has. */
  private static void addPlane(
      Hpf hpf, Generation step, double atZeroFlow, double perFlow, double flow) {
    double head = step.expectedHead();
    double perHead =
        (hpf.power(flow, head + HEAD_CHANGE) - hpf.power(flow, head - HEAD_CHANGE))
            / (2 * HEAD_CHANGE);
    step.addPlane(atZeroFlow - perHead * head, perFlow, perHead);
  }
}
