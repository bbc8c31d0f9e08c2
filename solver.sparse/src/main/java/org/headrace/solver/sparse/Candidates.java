package org.headrace.solver.sparse;

import java.util.Arrays;

/**
 * The few items whose bounds are in doubt, and how they act on each other through the factorised
 * system: its Schur complement. With it, bounds change without a new factorisation.
 */
final class Candidates {
  private static final int NONE = -1;

  final Exchange exchange;
  private final ActiveSet set;
  private final Ldl ldl;
  private final Incidence incidence;

  /** By item: whether it is rigid in the factorisation, and its number among the candidates. */
  private final boolean[] rigid;

  private final int[] number;

  /** By candidate: what a unit of its input adds to the right-hand side, divided by L. */
  private final SparseColumn[] columns;

  /** By candidate: the input at which it adds nothing. */
  private final double[] origin;

  private final double[] coupling;

  /** By place. All zero between calls. */
  private final double[] spread;

  Candidates(Ldl ldl, Incidence incidence, ActiveSet set, boolean[] rigid, int capacity) {
    this.set = set;
    this.rigid = rigid;
    this.ldl = ldl;
    this.incidence = incidence;
    exchange = new Exchange(set, capacity);
    number = new int[rigid.length];
    spread = new double[rigid.length];
    columns = new SparseColumn[capacity];
    origin = new double[capacity];
    coupling = new double[capacity];
  }

  void clear() {
    exchange.clear();
    Arrays.fill(number, NONE);
  }

  boolean holds(int item) {
    return number[item] != NONE;
  }

  boolean hasRoomFor(int more) {
    return exchange.size + more <= columns.length;
  }

  /** The last two are as in {@link Exchange#add}. */
  void add(int item, double regularisation, double outcome, double margin) {
    int size = exchange.size;
    number[item] = size;
    origin[size] = set.target[item];
    Arrays.fill(coupling, 0, size + 1, 0);
    if (rigid[item]) {
      coupling[size] = regularisation;
      for (int at = incidence.start[item]; at < incidence.start[item + 1]; at++) {
        pushOn(incidence.other[at], incidence.value(at));
      }
    } else {
      ldl.addSparse(item, 1);
    }
    columns[size] = ldl.forwardSparse();
    int[] place = columns[size].place();
    double[] value = columns[size].value();
    double[] inverse = ldl.inversePivots();
    for (int k = 0; k < place.length; k++) {
      spread[place[k]] = value[k] * inverse[place[k]];
    }
    for (int k = 0; k <= size; k++) {
      coupling[k] -= columns[k].dot(spread);
    }
    for (int j : place) {
      spread[j] = 0;
    }
    exchange.add(item, coupling, outcome, margin);
  }

  /** A rigid item that moves pushes on its neighbours. */
  private void pushOn(int neighbour, double entry) {
    if (!rigid[neighbour]) {
      ldl.addSparse(neighbour, -entry);
    } else if (holds(neighbour)) {
      coupling[number[neighbour]] += entry;
    }
  }

  /**
   * Takes up a new point and a new right-hand side.
   *
   * @param half that right-hand side, divided by L
   */
  void recentre(double[] unknown, double[] response, double[] half) {
    double[] inverse = ldl.inversePivots();
    for (int j = 0; j < spread.length; j++) {
      spread[j] = half[j] * inverse[j];
    }
    for (int k = 0; k < exchange.size; k++) {
      int item = exchange.item[k];
      boolean isRigid = set.isRigid(item);
      double missed = rigid[item] && !isRigid ? response[item] - set.target[item] : 0;
      coupling[k] = missed - columns[k].dot(spread);
      exchange.outcome[k] = isRigid ? response[item] : unknown[item];
      origin[k] = exchange.isSwept(k) ? exchange.outcome[k] : set.target[item];
    }
    Arrays.fill(spread, 0);
    exchange.shift(coupling);
  }

  /** Finishes a solve with the candidates' inputs added. It spoils {@code half}. */
  void backward(double[] half, double[] change) {
    for (int k = 0; k < exchange.size; k++) {
      if (input(k) != 0) {
        columns[k].addTo(half, input(k));
      }
    }
    ldl.backward(half, change);
    for (int k = 0; k < exchange.size; k++) {
      if (rigid[exchange.item[k]]) {
        change[exchange.item[k]] = input(k);
      }
    }
  }

  private double input(int k) {
    return (exchange.isSwept(k) ? exchange.outcome[k] : set.target[exchange.item[k]]) - origin[k];
  }
}
