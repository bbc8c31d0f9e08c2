package org.headrace.api.solver;

import org.osgi.annotation.versioning.ConsumerType;

/**
 * Solves one problem after another. It may keep its analysis of a pattern and its last answer, but
 * they change only its speed: a failed solve must not spoil the next.
 */
@ConsumerType
public interface Solver {
  /** Solves from a cold start. A problem that cannot be solved gives a status, not an exception. */
  Solution solve(Problem problem);

  /**
   * Solves a problem close to the last one that this solver solved.
   *
   * @param variableFrom for each variable, the one in the last problem whose value it should start
   *     from, or -1
   * @param rowFrom the same for each row
   */
  default Solution solveNext(Problem problem, int[] variableFrom, int[] rowFrom) {
    return solve(problem);
  }

  /**
   * Solves with a guess at the integer variables, which is tried first. With a good guess, a search
   * that stops at a limit still has a good answer.
   *
   * @param guess a value for each variable, or NaN for none
   */
  default Solution solveFrom(Problem problem, double[] guess) {
    return solve(problem);
  }
}
