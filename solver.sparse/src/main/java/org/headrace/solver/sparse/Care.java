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

  /**
   * Regularisation brakes the multipliers, so without refinement it must fade as the mean product
   * of slack and price does, or a problem with little room stalls short of feasibility.
   */
  double regularisationAt(double meanProduct) {
    return refinements > 0
        ? regularisation
        : regularisation * Math.max(1e-3, Math.min(1, 1e3 * meanProduct));
  }
}
