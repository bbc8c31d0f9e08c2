package org.headrace.solver.joptimizer;

import com.joptimizer.functions.ConvexMultivariateRealFunction;
import com.joptimizer.functions.LinearMultivariateRealFunction;
import com.joptimizer.functions.PSDQuadraticMultivariateRealFunction;
import com.joptimizer.optimizers.OptimizationRequest;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealVector;
import org.headrace.api.solver.Problem;
import org.headrace.api.solver.Residuals;
import org.headrace.api.solver.Solution;
import org.headrace.api.solver.Solver;
import org.headrace.api.solver.SolverLimits;
import org.headrace.api.solver.Status;
import org.headrace.solver.joptimizer.DenseForm.Constraint;

/**
 * Passes a problem to JOptimizer. It must start strictly inside the inequalities, so one more
 * variable, the <em>breach</em>, eases them all at a penalty. That gives a start without a first
 * phase, which no time limit could stop, and an interior to problems that have none.
 */
final class JOptimizerSolver implements Solver {
  /** An iteration costs about variables^2 * (variables + rows); this much takes about a second. */
  private static final double MOST_WORK = 600.0 * 600 * 1200;

  /** JOptimizer's tolerances are absolute, and the problem is scaled to suit. */
  private static final double TOLERANCE = 1e-9;

  private final double penalty;
  private final SolverLimits limits;

  JOptimizerSolver(double penalty, SolverLimits limits) {
    this.penalty = penalty;
    this.limits = limits;
  }

  @Override
  public Solution solve(Problem problem) {
    long start = System.nanoTime();
    int size = problem.variables();
    if ((double) size * size * (size + problem.rows()) > MOST_WORK) {
      return Solution.builder(Status.UNSUPPORTED)
          .message(
              size
                  + " variables and "
                  + problem.rows()
                  + " rows are too many for joptimizer, which is dense and takes about 600 of each."
                  + " Use the solver 'sparse'.")
          .build();
    }
    DenseForm form = new DenseForm(problem);
    RealVector nearest = form.nearestPoint();
    double breach =
        form.inequalities.stream().mapToDouble(each -> -each.slack(nearest)).reduce(0, Math::max);
    double[] first = nearest.append(2 * breach + 1).toArray();
    WatchedMethod method = new WatchedMethod(limits, start, first);
    method.setOptimizationRequest(request(form, first));
    String message = "";
    try {
      method.optimize();
    } catch (Exception e) {
      // Every failure is a plain Exception. The last point may still pass the check.
      message = "JOptimizer failed: " + e.getMessage();
    }
    double[] values = Arrays.copyOf(method.point(), size);
    return Solution.builder(method.status())
        .point(values, Residuals.objective(problem, variable -> values[variable]))
        .multipliers(Multipliers.at(form, new ArrayRealVector(values), problem.rows()))
        .iterations(method.iterations())
        .message(method.status() == Status.OPTIMAL ? message : "JOptimizer reached the limit")
        .build();
  }

  private OptimizationRequest request(DenseForm form, double[] first) {
    int size = first.length;
    double[][] quadratic = new double[size][size];
    form.quadratic.copySubMatrix(0, size - 2, 0, size - 2, quadratic);
    OptimizationRequest request = new OptimizationRequest();
    request.setF0(
        new PSDQuadraticMultivariateRealFunction(
            quadratic, form.cost.append(penalty).toArray(), 0));
    List<Constraint> inequalities = new ArrayList<>(form.inequalities);
    inequalities.add(new Constraint(new ArrayRealVector(size - 1), 0, -1, 1));
    request.setFi(
        inequalities.stream()
            .map(
                each ->
                    new LinearMultivariateRealFunction(
                        each.normal().append(-1).toArray(), -each.limit()))
            .toArray(ConvexMultivariateRealFunction[]::new));
    double[] prices = new double[inequalities.size()];
    Arrays.fill(prices, penalty / prices.length);
    request.setInitialLagrangian(prices);
    if (!form.basis.isEmpty()) {
      request.setA(
          form.basis.stream()
              .map(each -> each.normal().append(0).toArray())
              .toArray(double[][]::new));
      request.setB(form.basis.stream().mapToDouble(Constraint::limit).toArray());
    }
    request.setInitialPoint(first);
    request.setTolerance(TOLERANCE);
    request.setToleranceFeas(TOLERANCE * Math.max(1, penalty / 1e3));
    request.setMaxIteration(Integer.MAX_VALUE - 1);
    return request;
  }
}
