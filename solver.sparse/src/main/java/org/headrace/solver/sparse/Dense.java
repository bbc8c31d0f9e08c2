package org.headrace.solver.sparse;

/**
 * The inner loops of a panel. The JIT compiler vectorises a loop only if all its arrays take the
 * same index, which is why each column is an array of its own.
 */
final class Dense {
  private Dense() {}

  /** From {@code from} to {@code to}, takes the first columns, each times its weight, from y. */
  static void subtract(
      double[] y, double[][] columns, double[] weight, int count, int from, int to) {
    int k = 0;
    for (; k + 4 <= count; k += 4) {
      subtractFour(y, columns, weight, k, from, to);
    }
    if (k + 2 <= count) {
      subtractTwo(y, columns, weight, k, from, to);
      k += 2;
    }
    if (k < count) {
      subtractOne(y, columns[k], weight[k], from, to);
    }
  }

  static void subtractOne(double[] y, double[] a, double weight, int from, int to) {
    for (int i = from; i < to; i++) {
      y[i] -= weight * a[i];
    }
  }

  private static void subtractTwo(
      double[] y, double[][] columns, double[] weight, int k, int from, int to) {
    double[] a = columns[k];
    double[] b = columns[k + 1];
    double wa = weight[k];
    double wb = weight[k + 1];
    for (int i = from; i < to; i++) {
      y[i] -= wa * a[i] + wb * b[i];
    }
  }

  private static void subtractFour(
      double[] y, double[][] columns, double[] weight, int k, int from, int to) {
    double[] a = columns[k];
    double[] b = columns[k + 1];
    double[] c = columns[k + 2];
    double[] d = columns[k + 3];
    double wa = weight[k];
    double wb = weight[k + 1];
    double wc = weight[k + 2];
    double wd = weight[k + 3];
    for (int i = from; i < to; i++) {
      y[i] -= (wa * a[i] + wb * b[i]) + (wc * c[i] + wd * d[i]);
    }
  }

  /** Sums in four strands, as one would wait on each addition. */
  static double dot(double[] a, double[] b, int from) {
    double first = 0;
    double second = 0;
    double third = 0;
    double fourth = 0;
    int i = from;
    for (; i < a.length - 3; i += 4) {
      first += a[i] * b[i];
      second += a[i + 1] * b[i + 1];
      third += a[i + 2] * b[i + 2];
      fourth += a[i + 3] * b[i + 3];
    }
    for (; i < a.length; i++) {
      first += a[i] * b[i];
    }
    return (first + second) + (third + fourth);
  }
}
