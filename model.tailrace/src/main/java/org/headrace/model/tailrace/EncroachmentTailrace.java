package org.headrace.model.tailrace;

import org.headrace.api.Dimension;
import org.headrace.api.model.Range;
import org.headrace.api.model.Tailrace;
import org.headrace.api.option.Node;

/**
 * A tailwater that blends two lines: one for when the pool below backs up to the dam, and one for
 * when the river runs free between them.
 *
 * @param ramp the drops, in m, over which the blend passes from encroached to free
 */
record EncroachmentTailrace(LineTailrace encroached, LineTailrace free, Range ramp)
    implements Tailrace {
  /**
   * The most that the level may move for each metre of the earlier drop. A simulation feeds the
   * level back as the next drop, and below 1 that loop settles at one level from any start.
   */
  static final double GREATEST_FEEDBACK = 0.7;

  @Override
  public double level(double outflow, double downstream, double drop) {
    double whenEncroached = encroached.level(outflow, downstream, drop);
    double gap = free.level(outflow, downstream, drop) - whenEncroached;
    double width = Math.max(ramp.width(), Math.abs(gap) / GREATEST_FEEDBACK);
    return whenEncroached + freeShare(drop, ramp.at(0.5), width) * gap;
  }

  /** The blend, from 0 when encroached to 1 when free. */
  static double freeShare(double drop, double middle, double width) {
    return Math.max(0, Math.min(1, 0.5 + (drop - middle) / width));
  }

  @Override
  public Node parameters() {
    return Node.map()
        .with("ramp", ramp.node(Dimension.LENGTH))
        .with("encroached", encroached.parameters())
        .with("free", free.parameters());
  }
}
