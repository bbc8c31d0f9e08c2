package org.headrace.solver.joptimizer;

import cern.colt.matrix.DoubleMatrix1D;
import cern.colt.matrix.DoubleMatrix2D;
import com.joptimizer.optimizers.PrimalDualMethod;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.headrace.api.solver.SolverLimits;
import org.headrace.api.solver.Status;

/**
 * JOptimizer's method, with limits on time and iterations, that keeps its last point if it fails.
 */
final class WatchedMethod extends PrimalDualMethod {
  private static final int USUAL_ITERATIONS = 300;

  /** Added to the Newton matrix alone, so that a flat direction does not make it singular. */
  private static final double DAMPING = 1e-10;

  /** The method has stalled after this many iterations in which no variable moved. */
  private static final int PATIENCE = 8;

  private static final double STILL = 1e-13;

  private final SolverLimits limits;
  private final long start;
  private double[] point;
  private int iterations = -1;
  private int lastMove;
  private Status status = Status.OPTIMAL;

  WatchedMethod(SolverLimits limits, long start, double[] point) {
    this.limits = limits;
    this.start = start;
    this.point = point;
  }

  @Override
  protected boolean checkCustomExitConditions(DoubleMatrix1D current) {
    double[] before = point;
    double[] now = current.toArray();
    iterations++;
    if (!Arrays.stream(now).allMatch(Double::isFinite)) {
      return true;
    }
    point = now;
    if (IntStream.range(0, now.length).anyMatch(j -> Math.abs(now[j] - before[j]) > STILL)) {
      lastMove = iterations;
    }
    if (limits.isLate(start)) {
      status = Status.TIME_LIMIT;
    } else if (iterations >= limits.iterations(USUAL_ITERATIONS)) {
      status = Status.ITERATION_LIMIT;
    }
    return status != Status.OPTIMAL || iterations - lastMove > PATIENCE;
  }

  @Override
  protected DoubleMatrix2D getHessF0(DoubleMatrix1D at) {
    DoubleMatrix2D hessian = super.getHessF0(at).copy();
    for (int j = 0; j < hessian.rows(); j++) {
      hessian.setQuick(j, j, hessian.getQuick(j, j) + DAMPING);
    }
    return hessian;
  }

  double[] point() {
    return point;
  }

  int iterations() {
    return Math.max(0, iterations);
  }

  Status status() {
    return status;
  }
}
