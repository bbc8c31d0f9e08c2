package org.headrace.solver.sparse;

import java.util.List;

/**
 * How an attempt trades speed for safety.
 *
 * @param regularisation added to the diagonal of the scaled Newton system
 * @param refinements the most rounds of iterative refinement for one direction
 * @param sameStep whether the primal and the dual step have one length
 */
record Care(double regularisation, int refinements, boolean sameStep) {
  static final Care QUICK = new Care(1e-9, 0, false);

  /** The attempts at one problem, in order. */
  static final List<Care> LADDER =
      List.of(QUICK, new Care(1e-8, 8, true), new Care(1e-11, 8, true));
}
