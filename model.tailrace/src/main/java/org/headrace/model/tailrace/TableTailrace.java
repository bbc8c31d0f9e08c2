package org.headrace.model.tailrace;

import java.util.Arrays;
import org.headrace.api.Dimension;
import org.headrace.api.model.Tailrace;
import org.headrace.api.option.Node;

/**
 * Rating curves, read with straight lines between their points and beyond their ends.
 *
 * @param pools the forebay below for each curve, in m; empty if there is one curve
 * @param levels at [i][j], the tailwater at outflow i on curve j, in m
 */
record TableTailrace(double[] outflows, double[] pools, double[][] levels) implements Tailrace {
  @Override
  public double level(double outflow, double downstream, double drop) {
    int i = segment(outflows, outflow);
    double from = across(levels[i], downstream);
    return from + share(outflows, i, outflow) * (across(levels[i + 1], downstream) - from);
  }

  private double across(double[] curves, double downstream) {
    if (pools.length == 0) {
      return curves[0];
    }
    int j = segment(pools, downstream);
    return curves[j] + share(pools, j, downstream) * (curves[j + 1] - curves[j]);
  }

  /** How much point i counts in the reading at a value; the weights of all points sum to 1. */
  static double weight(double[] points, int i, double value) {
    int segment = segment(points, value);
    double share = share(points, segment, value);
    return i == segment ? 1 - share : i == segment + 1 ? share : 0;
  }

  private static int segment(double[] points, double value) {
    int segment = 0;
    while (segment < points.length - 2 && value >= points[segment + 1]) {
      segment++;
    }
    return segment;
  }

  private static double share(double[] points, int segment, double value) {
    return (value - points[segment]) / (points[segment + 1] - points[segment]);
  }

  @Override
  public Node parameters() {
    Node table = Node.map().with("outflow", Node.list(outflows, Dimension.FLOW));
    if (pools.length > 0) {
      table = table.with("downstream", Node.list(pools, Dimension.LENGTH));
    }
    return table.with(
        "tailwater",
        Node.list(
            Arrays.stream(levels)
                .map(
                    row ->
                        row.length == 1
                            ? Node.of(row[0], Dimension.LENGTH)
                            : Node.list(row, Dimension.LENGTH))
                .toList()));
  }
}
