package org.headrace.model.hpf;

import org.headrace.api.model.Generation;
import org.headrace.api.model.Hpf;

/**
 * Four planes that stand for a curved HPF in a plan. At the expected head they are exact at the
 * expected flow and at zero flow, and follow the curve's bend towards full flow. All have the slope
 * in head of the expected flow.
 */
final class Tangents {
  /** How many flows are tried in the search for the best efficiency. */
  private static final int SAMPLES = 6;

  /** Where planes touch the curve, as shares of the way from the expected flow to full flow. */
  private static final double[] TOUCHES = {0, 0.5, 1};

  private static final double SMALL_FLOW = 1e-6;
  private static final double HEAD_CHANGE = 1e-3;

  private Tangents() {}

  static void add(Hpf hpf, Generation step) {
    double head = step.expectedHead();
    double flow = Math.max(0, Math.min(step.maxFlow(), step.expectedFlow()));
    double full = Math.max(step.maxFlow(), SMALL_FLOW);
    double power = hpf.power(flow, head);
    double perHead =
        (hpf.power(flow, head + HEAD_CHANGE) - hpf.power(flow, head - HEAD_CHANGE))
            / (2 * HEAD_CHANGE);
    double bestYield = flow < SMALL_FLOW ? 0 : power / flow;
    for (int i = 1; i <= SAMPLES; i++) {
      double tried = full * i / SAMPLES;
      bestYield = Math.max(bestYield, hpf.power(tried, head) / tried);
    }
    step.addPlane(-perHead * head, bestYield, perHead);
    for (double share : TOUCHES) {
      double touch = flow + share * (full - flow);
      double slope = bestYield;
      double atZeroFlow = 0;
      if (touch >= SMALL_FLOW) {
        double there = hpf.power(touch, head);
        double before = touch * (1 - 1e-4);
        // Where efficiency still rises, a true tangent would ask for negative power at zero flow.
        slope = Math.min(there / touch, (there - hpf.power(before, head)) / (touch - before));
        atZeroFlow = Math.max(there - slope * touch, power - slope * flow);
      }
      step.addPlane(atZeroFlow - perHead * head, slope, perHead);
    }
  }
}
