package org.headrace.model.hpf;

import java.util.Arrays;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;
import org.headrace.api.model.Range;

/** Efficiency at a point, from a plane fitted to the nearest rows under tricube weights. */
final class LocalRegression {
  /** Enough rows to judge how far a neighbourhood reaches. */
  private static final int SAMPLE_ROWS = 600;

  private static final int LEAST_NEIGHBOURS = 10;

  /** Holds the slopes towards zero, for neighbours that lie on a line. */
  private static final double RIDGE = 0.01;

  private final double[] flow;
  private final double[] head;
  private final double[] efficiency;
  private final double[] importance;
  private final double flowScale;
  private final double headScale;
  private final double span;

  /** The span is the share of the rows that each point is fitted to. */
  LocalRegression(PowerRows rows, double span) {
    this.span = span;
    flow = rows.flow();
    head = rows.head();
    flowScale = 1 / rows.flows().width();
    headScale = 1 / rows.heads().width();
    efficiency = new double[rows.size()];
    importance = new double[rows.size()];
    Arrays.setAll(efficiency, row -> rows.power()[row] / rows.waterPower(row));
    // The error that matters is in power, not in efficiency.
    Arrays.setAll(importance, row -> rows.waterPower(row) * rows.waterPower(row));
  }

  double efficiency(double atFlow, double atHead) {
    double reach = reach(atFlow, atHead);
    double[][] normal = new double[3][3];
    double[] right = new double[3];
    double[] terms = {1, 0, 0};
    double least = Double.POSITIVE_INFINITY;
    double most = 0;
    double perFlow = flowScale / reach;
    double perHead = headScale / reach;
    for (int row = 0; row < flow.length; row++) {
      terms[1] = (flow[row] - atFlow) * perFlow;
      terms[2] = (head[row] - atHead) * perHead;
      double squared = terms[1] * terms[1] + terms[2] * terms[2];
      if (squared < 1) {
        double near = 1 - squared * Math.sqrt(squared);
        double weight = near * near * near * importance[row];
        for (int i = 0; i < 3; i++) {
          right[i] += weight * terms[i] * efficiency[row];
          for (int j = 0; j < 3; j++) {
            normal[i][j] += weight * terms[i] * terms[j];
          }
        }
        least = Math.min(least, efficiency[row]);
        most = Math.max(most, efficiency[row]);
      }
    }
    normal[1][1] += RIDGE * normal[0][0];
    normal[2][2] += RIDGE * normal[0][0];
    double fitted =
        new LUDecomposition(new Array2DRowRealMatrix(normal, false), 0)
            .getSolver()
            .solve(new ArrayRealVector(right, false))
            .getEntry(0);
    // Far from any row the plane is an extrapolation, and is held to what the neighbours show.
    return new Range(least, most).clamp(fitted);
  }

  /** The distance that takes in the span, with each range of flow and head as one unit. */
  private double reach(double atFlow, double atHead) {
    int count = Math.min(SAMPLE_ROWS, flow.length);
    double[] squared = new double[count];
    for (int i = 0; i < count; i++) {
      int row = (int) ((long) i * flow.length / count);
      double x = (flow[row] - atFlow) * flowScale;
      double y = (head[row] - atHead) * headScale;
      squared[i] = x * x + y * y;
    }
    Arrays.sort(squared);
    int last = Math.min(count - 1, Math.max(LEAST_NEIGHBOURS, (int) (span * count)));
    return 1.01 * Math.sqrt(squared[last]) + 1e-6;
  }
}
