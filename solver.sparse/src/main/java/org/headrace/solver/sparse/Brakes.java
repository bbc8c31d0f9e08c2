package org.headrace.solver.sparse;

/**
 * The regularisations of the active-set method. They brake the variables and the multipliers, and
 * their product must stay above the rounding error of a pivot. So the brake on one can be eased
 * only by tightening the other. The balance is kept for some solves, as the next problems are
 * alike.
 */
final class Brakes {
  private static final double PRIMAL = 1e-7;
  private static final double DUAL = 1e-8;
  private static final double MOST_FIRMNESS = 100;

  /** The balance moves in steps of this factor, and at most so many steps either way. */
  private static final double STEP = 100;

  private static final int MOST_STEPS = 2;

  /** After so many solves, the balance takes a step back to the usual, which is mostly best. */
  private static final int MEMORY = 16;

  /** Above zero when the multipliers are freer than usual. */
  private int balance;

  private int age;
  private double firmness = 1;

  double primal() {
    return firmness * PRIMAL * Math.pow(STEP, balance);
  }

  double dual() {
    return firmness * DUAL / Math.pow(STEP, balance);
  }

  /** Before a solve. */
  void age() {
    if (++age % MEMORY == 0) {
      balance -= Integer.signum(balance);
    }
  }

  /** Before a factorisation. */
  void release() {
    firmness = 1;
  }

  /** After a factorisation that rounding spoilt. False once both are as firm as they may be. */
  boolean tighten() {
    firmness *= 10;
    return firmness <= MOST_FIRMNESS;
  }

  /** Eases the brake on the multipliers, or on the variables, and tells whether it could. */
  boolean ease(boolean multipliers) {
    int eased = balance + (multipliers ? 1 : -1);
    boolean could = Math.abs(eased) <= MOST_STEPS;
    balance = could ? eased : balance;
    age = 0;
    return could;
  }
}
