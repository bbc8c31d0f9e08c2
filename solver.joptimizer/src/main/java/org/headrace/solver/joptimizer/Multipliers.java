package org.headrace.solver.joptimizer;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.QRDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.headrace.solver.joptimizer.DenseForm.Constraint;

/**
 * Recovers the multipliers that JOptimizer does not return: those that best cancel the gradient, by
 * least squares, while each times its constraint's slack stays small.
 */
final class Multipliers {
  /** A constraint with more slack than this has no multiplier worth finding. */
  private static final double NEAR = 1e-2;

  /** Keeps the least-squares problem of full rank. */
  private static final double LEAST_SLACK = 1e-10;

  private Multipliers() {}

  static double[] at(DenseForm form, RealVector point, int rows) {
    List<Constraint> binding = new ArrayList<>(form.equalities);
    form.inequalities.stream().filter(each -> each.slack(point) < NEAR).forEach(binding::add);
    RealVector descent = form.quadratic.operate(point).add(form.cost).mapMultiply(-1);
    double[] multipliers = new double[rows];
    while (!binding.isEmpty()) {
      RealVector prices = fit(binding, point, descent);
      // Where several constraints meet, the fit may lean on one from the wrong side; drop it.
      int worst = -1;
      double lowest = -Math.sqrt(LEAST_SLACK) / 1e3;
      for (int k = form.equalities.size(); k < binding.size(); k++) {
        if (prices.getEntry(k) < lowest) {
          lowest = prices.getEntry(k);
          worst = k;
        }
      }
      if (worst < 0) {
        for (int k = 0; k < binding.size(); k++) {
          if (binding.get(k).row() >= 0) {
            multipliers[binding.get(k).row()] -= binding.get(k).sign() * prices.getEntry(k);
          }
        }
        break;
      }
      binding.remove(worst);
    }
    return multipliers;
  }

  private static RealVector fit(List<Constraint> binding, RealVector point, RealVector descent) {
    int size = point.getDimension();
    RealMatrix matrix = MatrixUtils.createRealMatrix(size + binding.size(), binding.size());
    for (int k = 0; k < binding.size(); k++) {
      Constraint constraint = binding.get(k);
      matrix.setColumnVector(k, constraint.normal().append(new ArrayRealVector(binding.size())));
      matrix.setEntry(size + k, k, Math.max(constraint.slack(point), LEAST_SLACK));
    }
    return new QRDecomposition(matrix)
        .getSolver()
        .solve(descent.append(new ArrayRealVector(binding.size())));
  }
}
