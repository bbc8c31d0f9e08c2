package org.headrace.model.hydraulics.saintvenant;

import java.util.Arrays;

/**
 * The Saint-Venant equations on a staggered grid, as {@code d(stored)/dt + flux = source}:
 *
 * <pre>
 *   at a node       dA/dt + dQ/dx = q
 *   between nodes   dQ/dt + d(Q^2/A)/dx + g A (dZ/dx + Sf) = 0,   Sf = Q |Q| n^2 / (A^2 R^(4/3))
 * </pre>
 *
 * A state alternates the level Z at a node with the flow Q from it to the next. The slope is that
 * of the surface, not the bed, so still water stays still over any bed.
 */
final class Equations {
  static final double GRAVITY = 9.81;

  /** A node's volume in m3, or the flow between two nodes in m3/s. */
  final double[] stored;

  /** The slope of {@link #stored} in its own unknown: a node's surface in m2, or 1. */
  final double[] capacity;

  final double[] flux;

  /** The slopes of {@link #flux} in the state. */
  final BandMatrix jacobian;

  private final Channel channel;
  private final Lake lake;
  private final double[] area;
  private final double[] width;

  /** Sf over Q |Q|, and its slope in level. */
  private final double[] resistance;

  private final double[] resistanceSlope;

  Equations(Reach reach) {
    channel = reach.channel();
    lake = reach.lake();
    int nodes = channel.nodes();
    int size = 2 * nodes - 1;
    stored = new double[size];
    capacity = new double[size];
    flux = new double[size];
    jacobian = new BandMatrix(size);
    area = new double[nodes];
    width = new double[nodes];
    resistance = new double[nodes];
    resistanceSlope = new double[nodes];
  }

  /** Where a node's level stands in a state. */
  static int level(int node) {
    return 2 * node;
  }

  /** Where the flow from a node to the next stands in a state. */
  static int flow(int node) {
    return 2 * node + 1;
  }

  /** Fills the stores, fluxes and slopes for a state in which every node is wet. */
  void evaluate(double[] state) {
    Arrays.fill(flux, 0);
    jacobian.clear();
    int dam = channel.dam();
    for (int j = 0; j <= dam; j++) {
      wet(j, state[level(j)]);
      stored[level(j)] = area[j] * channel.cell(j);
      capacity[level(j)] = width[j] * channel.cell(j);
    }
    stored[level(dam)] += lake.volume(state[level(dam)]);
    capacity[level(dam)] += lake.area(state[level(dam)]);
    for (int j = 0; j < dam; j++) {
      continuity(j, state);
      stored[flow(j)] = state[flow(j)];
      capacity[flow(j)] = 1;
      flux[flow(j)] = momentum(j, state);
      momentumSlopes(j, state);
    }
  }

  /** The momentum flux below a node, from the levels at its two ends and the flows about it. */
  double imbalance(int node, double[] state) {
    wet(node, state[level(node)]);
    wet(node + 1, state[level(node + 1)]);
    return momentum(node, state);
  }

  /** Speed over the speed of a wave, at a node. */
  double froude(int node, double[] state) {
    Section section = channel.section(node);
    double depth = state[level(node)] - section.bed();
    double wetted = section.area(depth);
    return Math.abs(flowAt(node, state))
        / (wetted * Math.sqrt(GRAVITY * wetted / section.width(depth)));
  }

  private void wet(int j, double level) {
    Section section = channel.section(j);
    double depth = level - section.bed();
    area[j] = section.area(depth);
    width[j] = section.width(depth);
    double perimeter = section.perimeter(depth);
    double radius = area[j] / perimeter;
    double manning = channel.manning(j);
    resistance[j] = manning * manning / (area[j] * area[j] * radius * Math.cbrt(radius));
    resistanceSlope[j] =
        resistance[j] * (4 * section.wetting(depth) / perimeter - 10 * width[j] / area[j]) / 3;
  }

  private void continuity(int j, double[] state) {
    flux[level(j)] += state[flow(j)];
    flux[level(j + 1)] -= state[flow(j)];
    jacobian.add(level(j), flow(j), 1);
    jacobian.add(level(j + 1), flow(j), -1);
  }

  private double momentum(int j, double[] state) {
    double above = flowAt(j, state);
    double below = flowAt(j + 1, state);
    double advection = (below * below / area[j + 1] - above * above / area[j]) / spacing(j);
    return advection + GRAVITY * meanArea(j) * netSlope(j, state);
  }

  /** dZ/dx + Sf. */
  private double netSlope(int j, double[] state) {
    double flow = state[flow(j)];
    return (state[level(j + 1)] - state[level(j)]) / spacing(j)
        + flow * Math.abs(flow) * meanResistance(j);
  }

  private void momentumSlopes(int j, double[] state) {
    int row = flow(j);
    double flow = state[row];
    double weight = GRAVITY * meanArea(j);
    jacobian.add(row, row, weight * 2 * Math.abs(flow) * meanResistance(j));
    for (int node = j; node <= j + 1; node++) {
      double perLength = (node == j ? -1 : 1) / spacing(j);
      double speed = flowAt(node, state) / area[node];
      jacobian.add(row, flowAbove(node), speed * perLength);
      jacobian.add(row, flowBelow(node), speed * perLength);
      jacobian.add(
          row,
          level(node),
          (weight - speed * speed * width[node]) * perLength
              + GRAVITY * width[node] / 2 * netSlope(j, state)
              + weight * flow * Math.abs(flow) * resistanceSlope[node] / 2);
    }
  }

  private double flowAt(int node, double[] state) {
    return (state[flowAbove(node)] + state[flowBelow(node)]) / 2;
  }

  private static int flowAbove(int node) {
    return flow(Math.max(node - 1, 0));
  }

  private int flowBelow(int node) {
    return flow(Math.min(node, channel.dam() - 1));
  }

  private double spacing(int j) {
    return channel.at(j + 1) - channel.at(j);
  }

  private double meanArea(int j) {
    return (area[j] + area[j + 1]) / 2;
  }

  private double meanResistance(int j) {
    return (resistance[j] + resistance[j + 1]) / 2;
  }
}
