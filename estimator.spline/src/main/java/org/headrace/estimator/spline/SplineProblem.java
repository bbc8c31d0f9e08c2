package org.headrace.estimator.spline;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.headrace.api.RunFailedException;
import org.headrace.api.option.Choice;
import org.headrace.api.solver.ProblemBuilder;
import org.headrace.api.solver.Residuals;
import org.headrace.api.solver.Solution;
import org.headrace.api.solver.SolverFactory;

/**
 * The least-squares spline through a difference function d, as a quadratic program:
 *
 * <pre>
 * minimise sum (f(t) - d(t))^2   with f(0) = 0,  f(end) = d(end),  |f''| &lt;= bound at each knot
 * </pre>
 *
 * A year's difference is thousands of times the misfit that matters. So each variable is a
 * coefficient's move from a rough first fit, in units of that fit's misfit.
 */
final class SplineProblem {
  /** A cost on bending, far too small to move a fit, that settles one with too few points. */
  private static final double STIFFNESS = 1e-8;

  private static final double MAX_INFEASIBILITY = 1e-5;

  private final ProblemBuilder problem = new ProblemBuilder();
  private final SplineBasis basis;
  private final String owner;
  private final double[] rough;
  private final double scale;

  /** Takes the least volume, in m3, that is worth resolving. */
  SplineProblem(SplineBasis basis, Difference difference, double resolution, String owner) {
    this.basis = basis;
    this.owner = owner;
    rough = new double[basis.size()];
    Arrays.setAll(rough, coefficient -> difference.at(basis.centre(coefficient)));
    DoubleUnaryOperator roughCurve = basis.curve(rough);
    double[] misfit = new double[difference.size()];
    Arrays.setAll(
        misfit,
        point -> difference.volume(point) - roughCurve.applyAsDouble(difference.seconds(point)));
    scale = resolution + Math.sqrt(Arrays.stream(misfit).map(x -> x * x).sum() / misfit.length);
    for (int coefficient = 0; coefficient < rough.length; coefficient++) {
      problem.addVariable(
          "spline", owner, coefficient, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    }
    addSquaredMisfit(difference, misfit);
    addStiffness();
    addRow("start", 0, SplineBasis.VALUE_AT_KNOT, 0, 0);
    double end = difference.endVolume();
    addRow("balance", basis.intervals(), SplineBasis.VALUE_AT_KNOT, end, end);
  }

  /** Bounds how fast the correction may change at a knot, in m3/s per s. */
  void limitRamp(int knot, double ramp) {
    double bend = ramp * basis.spacing() * basis.spacing();
    addRow("ramp", knot, SplineBasis.BEND_AT_KNOT, -bend, bend);
  }

  DoubleUnaryOperator solve(Choice<SolverFactory> solver) {
    Solution solution = solver.service().create(solver.settings()).solve(problem);
    if (!solution.isOptimal()) {
      throw failure(solver, "ended as " + solution.status().key() + ". " + solution.message());
    }
    if (Residuals.infeasibility(problem, solution::value) > MAX_INFEASIBILITY) {
      throw failure(solver, "gave an answer that breaks the constraints.");
    }
    double[] coefficients = new double[rough.length];
    Arrays.setAll(coefficients, i -> rough[i] + scale * solution.value(i));
    return basis.curve(coefficients);
  }

  private RunFailedException failure(Choice<SolverFactory> solver, String cause) {
    return new RunFailedException(
        "the spline for the pool of %s could not be fitted: solver '%s' %s"
            .formatted(owner, solver.name(), cause.strip()));
  }

  private void addSquaredMisfit(Difference difference, double[] misfit) {
    double perPoint = (double) basis.intervals() / misfit.length;
    double[][] band = new double[rough.length][SplineBasis.ORDER];
    double[] weights = new double[SplineBasis.ORDER];
    for (int point = 0; point < misfit.length; point++) {
      int first = basis.weights(difference.seconds(point), weights);
      double target = misfit[point] / scale;
      problem.addConstant(perPoint * target * target);
      for (int i = 0; i < weights.length; i++) {
        problem.addCost(first + i, -2 * perPoint * weights[i] * target);
        for (int j = i; j < weights.length; j++) {
          band[first + i][j - i] += perPoint * weights[i] * weights[j];
        }
      }
    }
    for (int i = 0; i < band.length; i++) {
      for (int offset = 0; offset < SplineBasis.ORDER && i + offset < band.length; offset++) {
        problem.addProduct(i, i + offset, (offset == 0 ? 1 : 2) * band[i][offset]);
      }
    }
  }

  private void addStiffness() {
    List<Double> bend = SplineBasis.BEND_AT_KNOT;
    for (int knot = 0; knot <= basis.intervals(); knot++) {
      double already = roughSum(knot, bend) / scale;
      for (int i = 0; i < bend.size(); i++) {
        problem.addCost(knot + i, 2 * STIFFNESS * bend.get(i) * already);
        for (int j = 0; j < bend.size(); j++) {
          problem.addProduct(knot + i, knot + j, STIFFNESS * bend.get(i) * bend.get(j));
        }
      }
    }
  }

  /** Holds a weighted sum of the coefficients at a knot between two volumes, in m3. */
  private void addRow(String what, int knot, List<Double> weights, double min, double max) {
    double already = roughSum(knot, weights);
    int row = problem.addRow(what, owner, knot, (min - already) / scale, (max - already) / scale);
    for (int i = 0; i < weights.size(); i++) {
      problem.addTerm(row, knot + i, weights.get(i));
    }
  }

  private double roughSum(int knot, List<Double> weights) {
    double sum = 0;
    for (int i = 0; i < weights.size(); i++) {
      sum += weights.get(i) * rough[knot + i];
    }
    return sum;
  }
}
