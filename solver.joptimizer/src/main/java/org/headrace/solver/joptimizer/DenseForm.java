package org.headrace.solver.joptimizer;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.headrace.api.solver.Problem;

/**
 * A problem as JOptimizer needs it: dense, with finite one-sided limits and independent equalities.
 */
final class DenseForm {
  /** An equality that the earlier ones give to within this share of its length is dropped. */
  private static final double DEPENDENT = 1e-10;

  /**
   * {@code normal . x <= limit}, or {@code =} for an equality.
   *
   * @param row the problem's row, or -1 for a variable's bound
   * @param sign -1 if the row was negated to fit this form, else 1
   */
  record Constraint(RealVector normal, double limit, int row, double sign) {
    double slack(RealVector point) {
      return limit - normal.dotProduct(point);
    }
  }

  final RealMatrix quadratic;
  final RealVector cost;
  final List<Constraint> inequalities = new ArrayList<>();
  final List<Constraint> equalities = new ArrayList<>();

  /** The equalities again, combined so that their normals are orthonormal. */
  final List<Constraint> basis = new ArrayList<>();

  DenseForm(Problem problem) {
    int size = problem.variables();
    quadratic = MatrixUtils.createRealMatrix(size, size);
    Problem.Entries products = problem.quadratic();
    for (int entry = 0; entry < products.size(); entry++) {
      quadratic.addToEntry(products.row(entry), products.column(entry), products.value(entry));
      if (products.row(entry) != products.column(entry)) {
        quadratic.addToEntry(products.column(entry), products.row(entry), products.value(entry));
      }
    }
    cost = new ArrayRealVector(IntStream.range(0, size).mapToDouble(problem::cost).toArray());
    for (int variable = 0; variable < size; variable++) {
      RealVector axis = new ArrayRealVector(size);
      axis.setEntry(variable, 1);
      add(axis, problem.lower(variable), problem.upper(variable), -1);
    }
    double[][] rows = new double[problem.rows()][size];
    Problem.Entries terms = problem.terms();
    for (int entry = 0; entry < terms.size(); entry++) {
      rows[terms.row(entry)][terms.column(entry)] += terms.value(entry);
    }
    for (int row = 0; row < rows.length; row++) {
      add(new ArrayRealVector(rows[row], false), problem.rowLower(row), problem.rowUpper(row), row);
    }
  }

  private void add(RealVector normal, double lower, double upper, int row) {
    if (lower == upper) {
      addEquality(new Constraint(normal, upper, row, 1));
      return;
    }
    if (Double.isFinite(lower)) {
      inequalities.add(new Constraint(normal.mapMultiply(-1), -lower, row, -1));
    }
    if (Double.isFinite(upper)) {
      inequalities.add(new Constraint(normal, upper, row, 1));
    }
  }

  /** Gram-Schmidt, twice over for accuracy. */
  private void addEquality(Constraint equality) {
    RealVector rest = equality.normal().copy();
    double limit = equality.limit();
    for (int pass = 0; pass < 2; pass++) {
      for (Constraint earlier : basis) {
        double share = earlier.normal().dotProduct(rest);
        rest.combineToSelf(1, -share, earlier.normal());
        limit -= share * earlier.limit();
      }
    }
    double length = rest.getNorm();
    if (length > DEPENDENT * equality.normal().getNorm()) {
      equalities.add(equality);
      basis.add(new Constraint(rest.mapDivide(length), limit / length, -1, 1));
    }
  }

  /** The point nearest to zero that meets the equalities. */
  RealVector nearestPoint() {
    RealVector point = new ArrayRealVector(cost.getDimension());
    basis.forEach(equality -> point.combineToSelf(1, equality.limit(), equality.normal()));
    return point;
  }
}
