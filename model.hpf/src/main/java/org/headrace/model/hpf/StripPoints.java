package org.headrace.model.hpf;

import java.util.stream.IntStream;
import org.headrace.api.model.Range;

/**
 * What a strip is fitted to: the rows within the heads in use, averaged in small cells. Every cell
 * also holds a little of the smooth surface, which shapes the strip where there are no rows.
 */
final class StripPoints {
  private static final int FLOW_CELLS = 40;
  private static final int HEAD_CELLS = 6;
  private static final int CELLS = FLOW_CELLS * HEAD_CELLS;

  /** The weight of the smooth surface in all cells together, as a share of the rows. */
  private static final double SURFACE_SHARE = 0.05;

  final double[] flow = new double[CELLS];
  final double[] head = new double[CELLS];
  final double[] power = new double[CELLS];

  /** Each cell's share of the whole; in the order of rising flow. */
  final double[] weight = new double[CELLS];

  final double fullFlow;

  StripPoints(PowerRows rows, Range heads) {
    SmoothHpf surface = SmoothHpf.fit(rows, 2);
    fullFlow = surface.flows().max();
    int inRange = 0;
    for (int row = 0; row < rows.size(); row++) {
      if (heads.contains(rows.head()[row])) {
        int across = Math.min(FLOW_CELLS - 1, (int) (FLOW_CELLS * rows.flow()[row] / fullFlow));
        int up =
            Math.min(
                HEAD_CELLS - 1,
                (int) (HEAD_CELLS * (rows.head()[row] - heads.min()) / heads.width()));
        add(across * HEAD_CELLS + up, 1, rows.flow()[row], rows.head()[row], rows.power()[row]);
        inRange++;
      }
    }
    double share = Math.max(1, SURFACE_SHARE * inRange) / CELLS;
    for (int cell = 0; cell < CELLS; cell++) {
      int across = cell / HEAD_CELLS;
      double q = fullFlow * (across + 0.5) / FLOW_CELLS;
      double h = heads.at((cell % HEAD_CELLS + 0.5) / HEAD_CELLS);
      add(cell, share, q, h, surface.power(q, h));
      flow[cell] /= weight[cell];
      head[cell] /= weight[cell];
      power[cell] /= weight[cell];
      weight[cell] /= inRange + share * CELLS;
    }
  }

  private void add(int cell, double count, double q, double h, double p) {
    weight[cell] += count;
    flow[cell] += count * q;
    head[cell] += count * h;
    power[cell] += count * p;
  }

  /** The flow, in m3/s, below which this share of the weight lies. */
  double flowQuantile(double share) {
    int cell = 0;
    for (double sum = weight[0]; sum < share && cell < CELLS - 1; sum += weight[cell]) {
      cell++;
    }
    int across = cell / HEAD_CELLS;
    return fullFlow * (across + 0.5) / FLOW_CELLS;
  }

  /** The mean head, in m. */
  double meanHead() {
    return IntStream.range(0, CELLS).mapToDouble(cell -> weight[cell] * head[cell]).sum();
  }

  /** The weighted mean of the product of two values given for each cell. */
  double mean(double[] first, double[] second) {
    double sum = 0;
    for (int cell = 0; cell < CELLS; cell++) {
      sum += weight[cell] * first[cell] * second[cell];
    }
    return sum;
  }
}
