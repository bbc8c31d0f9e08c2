package org.headrace.solver.sparse;

/**
 * The inner loops of a panel. The JIT compiler vectorises a loop only if all its arrays take the
 * same index, which is why each column is an array of its own.
 */
final class Dense {
  private Dense() {}

  static void subtractOne(double[] y, double[] a, double weight, int from, int to) {
    for (int i = from; i < to; i++) {
      y[i] -= weight * a[i];
    }
  }

  /** Takes from y and z a column times its scale and its own entries j and {@code next}. */
  static void subtractOneTwice(double[] y, double[] z, double[] a, double scale, int j, int next) {
    double forY = a[j] * scale;
    double forZ = a[next] * scale;
    for (int i = j; i < a.length; i++) {
      double entry = a[i];
      y[i] -= forY * entry;
      z[i] -= forZ * entry;
    }
  }

  /**
   * The same for the three columns that start at k, which share the loads. A larger loop would not
   * be vectorised.
   */
  static void subtractThreeTwice(
      double[] y, double[] z, double[][] columns, double[] scale, int k, int j, int next) {
    double[] a = columns[k];
    double[] b = columns[k + 1];
    double[] c = columns[k + 2];
    double ya = a[j] * scale[k];
    double yb = b[j] * scale[k + 1];
    double yc = c[j] * scale[k + 2];
    double za = a[next] * scale[k];
    double zb = b[next] * scale[k + 1];
    double zc = c[next] * scale[k + 2];
    for (int i = j; i < a.length; i++) {
      double p = a[i];
      double q = b[i];
      double r = c[i];
      y[i] -= ya * p + yb * q + yc * r;
      z[i] -= za * p + zb * q + zc * r;
    }
  }

  /** Takes from y the four columns that start at k, each times its weight. */
  static void subtractFour(double[] y, double[][] columns, double[] weight, int k, int from) {
    double[] a = columns[k];
    double[] b = columns[k + 1];
    double[] c = columns[k + 2];
    double[] d = columns[k + 3];
    double wa = weight[k];
    double wb = weight[k + 1];
    double wc = weight[k + 2];
    double wd = weight[k + 3];
    for (int i = from; i < a.length; i++) {
      y[i] -= (wa * a[i] + wb * b[i]) + (wc * c[i] + wd * d[i]);
    }
  }

  /** Takes from each of y's four entries at k its column's product with all that follows them. */
  static void subtractFourDots(double[] y, double[][] columns, int k) {
    double[] a = columns[k];
    double[] b = columns[k + 1];
    double[] c = columns[k + 2];
    double[] d = columns[k + 3];
    double sumA = 0;
    double sumB = 0;
    double sumC = 0;
    double sumD = 0;
    for (int i = k + 4; i < a.length; i++) {
      sumA += a[i] * y[i];
      sumB += b[i] * y[i];
      sumC += c[i] * y[i];
      sumD += d[i] * y[i];
    }
    y[k] -= sumA;
    y[k + 1] -= sumB;
    y[k + 2] -= sumC;
    y[k + 3] -= sumD;
  }

  static double dot(double[] a, double[] b, int from) {
    double sum = 0;
    for (int i = from; i < a.length; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }
}
