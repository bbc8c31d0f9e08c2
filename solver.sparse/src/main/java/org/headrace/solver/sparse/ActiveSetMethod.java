package org.headrace.solver.sparse;

import java.util.Arrays;

/**
 * Solves a problem with one factorisation, from a good guess at the bounds that hold.
 *
 * <p>It steps to the optimum with those bounds held and the rest ignored. Items that then stray out
 * of their range become {@link Candidates}, whose bounds are put right among themselves, and the
 * step is taken anew until none strays. A further pass from there removes the regularisation's
 * error. The answer must pass the same {@link Termination} as that of the interior-point method.
 */
final class ActiveSetMethod {
  private static final int PASSES = 8;

  /** A residual above this after a pass calls for a new factorisation. */
  private static final double ROUGH = 1e-4;

  /** A wrong guess sends many items astray that would come back, so few are admitted at once. */
  private static final int BATCH = 16;

  /** The guess, before {@link #run}. */
  final ActiveSet set;

  private final Workspace workspace;
  private final ScaledProblem problem;
  private final Candidates candidates;

  /** An excess below this is left alone. */
  private final double slight;

  /** By item, as {@link ActiveSet} names them: at the start of a pass, and after the step. */
  private final double[] unknown;

  private final double[] response;
  private final double[] change;

  /** By item: whether it is rigid in the factorisation. */
  private final boolean[] rigid;

  private final double[] half;
  private final double[] work;
  private final Strays strays;

  private final Brakes brakes = new Brakes();

  /** The item with the greatest residual. */
  private int worstItem;

  private int factorisations;

  ActiveSetMethod(Workspace workspace) {
    this.workspace = workspace;
    problem = workspace.problem;
    slight = workspace.termination.tolerance / 10;
    set = new ActiveSet(problem);
    unknown = new double[problem.items];
    response = new double[problem.items];
    change = new double[problem.items];

    rigid = new boolean[problem.items];
    half = new double[problem.items];
    work = new double[problem.items];

    Incidence incidence = new Incidence(problem);
    // With more, the dense work costs as much as a warm start of the interior-point method.
    int capacity = 20 + 3 * (int) Math.sqrt(problem.items);
    candidates = new Candidates(workspace.system.ldl, incidence, set, rigid, capacity);
    strays = new Strays(incidence, set, rigid, unknown, response);
  }

  /** Starts from the iterate's values and multipliers, and tells whether it ends at an optimum. */
  boolean run() {
    for (int item = 0; item < problem.items; item++) {
      unknown[item] =
          item < problem.variables ? workspace.point.value[item] : -workspace.point.dual[item];
    }
    factorisations = 0;
    brakes.age();
    double before = Double.POSITIVE_INFINITY;
    boolean stale = true;
    for (int pass = 0; pass < PASSES; pass++) {
      if (stale && !factor()) {
        return false;
      }
      if (!pass()) {
        return false;
      }
      double residual = respond();
      if (residual < workspace.termination.tolerance && isOptimal()) {
        return true;
      }
      boolean slow = residual > before / 10;
      // A guess that left the system singular costs accuracy. The corrected set does not.
      stale = candidates.exchange.size > 0 && (slow || residual > ROUGH);
      // A row's residual falls only as fast as the multipliers may move.
      stale |= slow && brakes.ease(worstItem >= problem.variables);
      before = residual;
    }
    return false;
  }

  /** Those of the last run. */
  int factorisations() {
    return factorisations;
  }

  private boolean factor() {
    factorisations++;
    candidates.clear();
    for (int item = 0; item < problem.items; item++) {
      rigid[item] = set.isRigid(item);
      workspace.system.diagonal[item] = rigid[item] ? sign(item) * NewtonSystem.RIGID : 0;
    }
    strays.watch();
    brakes.release();
    while (workspace.system.factor(brakes.primal(), brakes.dual()) > 0) {
      if (!brakes.tighten()) {
        return false;
      }
    }
    respond();
    return true;
  }

  private int sign(int item) {
    return item < problem.variables ? 1 : -1;
  }

  /** Sets the responses, and the right-hand side in {@code work}. Returns the worst residual. */
  private double respond() {
    for (int item = 0; item < problem.items; item++) {
      if (set.isRigid(item)) {
        unknown[item] = set.target[item];
      }
    }
    System.arraycopy(problem.cost, 0, response, 0, problem.variables);
    Arrays.fill(response, problem.variables, problem.items, 0);
    problem.addProduct(unknown, response);
    double worst = 0;
    for (int item = 0; item < problem.items; item++) {
      double residual = set.isRigid(item) ? 0 : set.target[item] - response[item];
      work[item] = rigid[item] ? 0 : residual;
      if (Math.abs(residual) > worst) {
        worst = Math.abs(residual);
        worstItem = item;
      }
    }
    return worst;
  }

  /** Moves to the optimum of the regularised problem, or tells that it could not. */
  private boolean pass() {
    workspace.system.ldl.forward(work, half);
    candidates.recentre(unknown, response, half);
    while (candidates.exchange.settle(slight)) {
      System.arraycopy(half, 0, work, 0, half.length);
      candidates.backward(work, change);
      int count = Math.min(strays.find(change, slight, candidates), BATCH);
      if (count == 0) {
        for (int item = 0; item < problem.items; item++) {
          unknown[item] += change[item];
        }
        return true;
      }
      if (!candidates.hasRoomFor(count)) {
        return false;
      }
      for (int k = 0; k < count; k++) {
        int item = strays.get(k);
        double regularisation = item < problem.variables ? brakes.primal() : -brakes.dual();
        candidates.add(item, regularisation, strays.outcome(k), strays.margin(k));
      }
    }
    return false;
  }

  private boolean isOptimal() {
    Iterate point = workspace.point;
    for (int item = 0; item < problem.items; item++) {
      boolean variable = item < problem.variables;
      double multiplier = variable ? response[item] : -unknown[item];
      point.value[item] = variable ? unknown[item] : response[item];
      point.dual[item] = set.bound[item] == ActiveSet.FREE ? 0 : multiplier;
    }
    point.settleSides();
    point.evaluate();
    workspace.termination.measure();
    return workspace.termination.isOptimal();
  }
}
