package org.headrace.study.calibration.routing;

/** The laws that a reach is fitted to, as the hydraulics of the same names apply them. */
enum Routing {
  /** Its one parameter is the travel time, in s. */
  DELAY {
    @Override
    double[] arrived(double[] release, double step, double[] parameters) {
      double[] released = accumulate(release, step);
      int whole = (int) (parameters[0] / step);
      double part = parameters[0] / step - whole;
      double[] arrived = new double[released.length];
      for (int stamp = whole + 1; stamp < arrived.length; stamp++) {
        arrived[stamp] = (1 - part) * released[stamp - whole] + part * released[stamp - whole - 1];
      }
      return arrived;
    }
  },

  /** Its parameters are K, in s, and X. */
  MUSKINGUM {
    @Override
    double[] arrived(double[] release, double step, double[] parameters) {
      double storageTime = parameters[0];
      double decay = Math.exp(-step / (storageTime * (1 - parameters[1])));
      double[] arrived = accumulate(release, step);
      double weightedFlow = Double.NaN;
      for (int k = 0; k < release.length; k++) {
        // After a gap the reach starts again as steady.
        double before = Double.isNaN(weightedFlow) ? release[k] : weightedFlow;
        weightedFlow = release[k] + (before - release[k]) * decay;
        arrived[k + 1] -= storageTime * weightedFlow;
      }
      return arrived;
    }
  };

  static final double MAX_WEIGHTING = 0.5;

  /** The volume that has arrived by each stamp, in m3 from any datum. */
  abstract double[] arrived(double[] release, double step, double[] parameters);

  /** The greatest value of a parameter, given the longest travel time searched. The least is 0. */
  static double greatest(int parameter, double longestTravel) {
    return parameter == 0 ? longestTravel : MAX_WEIGHTING;
  }

  /** The volume that has passed by each stamp, in m3. A gap adds none; no window spans one. */
  static double[] accumulate(double[] flow, double step) {
    double[] volume = new double[flow.length + 1];
    for (int k = 0; k < flow.length; k++) {
      volume[k + 1] = volume[k] + (Double.isNaN(flow[k]) ? 0 : flow[k] * step);
    }
    return volume;
  }
}
