package org.headrace.solver.ojalgo;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import org.headrace.api.solver.Problem;
import org.headrace.api.solver.Solution;
import org.headrace.api.solver.Solver;
import org.headrace.api.solver.SolverLimits;
import org.headrace.api.solver.Status;
import org.jspecify.annotations.Nullable;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.convex.ConvexSolver;

/** Passes a problem to ojAlgo, and reads back its point and multipliers. */
final class OjAlgoSolver implements Solver {
  /** The size, in variables and rows, at which ojAlgo itself turns from active sets to ADMM. */
  private static final int SMALL = 750;

  /** The ways to call ojAlgo, in the order in which they are tried. */
  enum Method {
    OWN_CHOICE,
    /** For a small semidefinite problem, which the active-set method only approximates. */
    ADMM,
    EXTENDED_PRECISION
  }

  static {
    // Otherwise ojAlgo may print a notice about unknown hardware to standard output.
    System.setProperty("shut.up.ojAlgo", "true");
  }

  private final Method method;
  private final SolverLimits limits;

  OjAlgoSolver(Method method, SolverLimits limits) {
    this.method = method;
    this.limits = limits;
  }

  @Override
  public Solution solve(Problem problem) {
    long start = System.nanoTime();
    if (method != Method.OWN_CHOICE
        && (problem.quadratic().size() == 0 || problem.variables() + problem.rows() >= SMALL)) {
      return Solution.builder(Status.UNSUPPORTED).build();
    }
    ExpressionsBasedModel model = model(problem);
    Optimisation.Result result;
    try {
      result = model.minimise();
    } catch (RuntimeException e) {
      return Solution.builder(Status.NUMERICAL_FAILURE).message("ojAlgo failed: " + e).build();
    }
    Optimisation.State state = result.getState();
    // ojAlgo tells neither how many iterations it took nor which limit stopped it.
    boolean limited = limits.iterations(Integer.MAX_VALUE) < Integer.MAX_VALUE;
    Status stop = limited ? Status.ITERATION_LIMIT : Status.NUMERICAL_FAILURE;
    Status status =
        state.isOptimal() ? Status.OPTIMAL : limits.isLate(start) ? Status.TIME_LIMIT : stop;
    double[] values = new double[problem.variables()];
    Arrays.setAll(values, result::doubleValue);
    return Solution.builder(status)
        .point(values, result.getValue())
        .multipliers(multipliers(problem, model, result))
        .message(state.isOptimal() ? "" : "ojAlgo stopped in the state " + state)
        .build();
  }

  private ExpressionsBasedModel model(Problem problem) {
    // A presolver would drop rows, and with them the multipliers that the answer's check needs.
    Optimisation.Environment environment = Optimisation.newEnvironment();
    environment.clearPresolvers();
    ExpressionsBasedModel model = environment.newModel();
    model.options.iterations_abort = limits.iterations(Integer.MAX_VALUE);
    limits.time().ifPresent(time -> model.options.time_abort = time.toMillis());
    if (method != Method.OWN_CHOICE) {
      model.options.convex().algorithm(ConvexSolver.Algorithm.ADMM);
      model.options.convex().extendedPrecision(method == Method.EXTENDED_PRECISION);
    }
    Expression objective = model.newExpression("objective").weight(1);
    for (int variable = 0; variable < problem.variables(); variable++) {
      model
          .addVariable()
          .lower(finite(problem.lower(variable)))
          .upper(finite(problem.upper(variable)));
      objective.add(variable, problem.cost(variable));
    }
    Problem.Entries quadratic = problem.quadratic();
    for (int entry = 0; entry < quadratic.size(); entry++) {
      int row = quadratic.row(entry);
      int column = quadratic.column(entry);
      objective.add(row, column, quadratic.value(entry) / 2);
      if (row != column) {
        objective.add(column, row, quadratic.value(entry) / 2);
      }
    }
    Expression[] rows = new Expression[problem.rows()];
    for (int row = 0; row < rows.length; row++) {
      rows[row] =
          model
              .newExpression(Integer.toString(row))
              .lower(finite(problem.rowLower(row)))
              .upper(finite(problem.rowUpper(row)));
    }
    Problem.Entries terms = problem.terms();
    for (int entry = 0; entry < terms.size(); entry++) {
      rows[terms.row(entry)].add(terms.column(entry), terms.value(entry));
    }
    return model;
  }

  private static @Nullable BigDecimal finite(double bound) {
    return Double.isFinite(bound) ? BigDecimal.valueOf(bound) : null;
  }

  /** ojAlgo's multiplier is the fall of the objective as a limit is eased. */
  private static double[] multipliers(
      Problem problem, ExpressionsBasedModel model, Optimisation.Result result) {
    double[] multipliers = new double[problem.rows()];
    // Its QP methods leave their own scaling of the objective in the multipliers.
    double scale = model.isAnyObjectiveQuadratic() ? model.objective().getAdjustmentFactor() : 1;
    for (var dual : result.getDualValues()) {
      if (dual.getKey().getKey() instanceof Expression row) {
        boolean lower = dual.getKey().getValue() == Optimisation.ConstraintType.LOWER;
        multipliers[Integer.parseInt(row.getName())] +=
            (lower ? 1 : -1) * dual.doubleValue() / scale;
      }
    }
    if (result.getDualValues().isEmpty() && result.getDualSolution().isPresent()) {
      // ADMM gives a bare vector, which starts with the model's rows as it scaled them.
      var duals = result.getDualSolution().get().get();
      List<Expression> rows = model.constraints().toList();
      for (int k = 0; k < Math.min(rows.size(), duals.size()); k++) {
        multipliers[Integer.parseInt(rows.get(k).getName())] =
            -duals.doubleValue(k) * rows.get(k).getAdjustmentFactor() / scale;
      }
    }
    return multipliers;
  }
}
