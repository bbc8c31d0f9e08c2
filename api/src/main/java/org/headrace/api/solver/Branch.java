package org.headrace.api.solver;

import org.jspecify.annotations.Nullable;

/**
 * A node of the search: its parent, with one integer narrowed.
 *
 * @param bound an objective that no point of this node can beat
 * @param shift how far the narrowing moves the variable from its value in the parent; up is
 *     positive
 */
record Branch(
    @Nullable Branch parent, int variable, double lower, double upper, double bound, double shift) {

  /** Gives a relaxation the bounds of a node, or of the root; false if no point can meet them. */
  static boolean enter(@Nullable Branch node, Relaxation relaxation) {
    relaxation.reset();
    for (Branch each = node; each != null; each = each.parent) {
      relaxation.narrow(each.variable, each.lower, each.upper);
    }
    return relaxation.propagate();
  }
}
