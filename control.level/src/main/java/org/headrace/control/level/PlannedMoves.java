package org.headrace.control.level;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.headrace.api.solver.ProblemBuilder;

/** One plant's changes of turbine flow in a plan, with their limits, their logic and their cost. */
final class PlannedMoves {
  private static final double FREE = Double.POSITIVE_INFINITY;

  /** The share of the one move's cost that is on each step alone, for a strictly convex problem. */
  private static final double STEPWISE = 0.1;

  private final ProblemBuilder problem;
  private final String id;
  private final double flow;
  private final List<TurbineRange> ranges;
  private final double band;
  private final double greatest;
  private final int[] changes;

  /** The binaries that allow a move up and a move down, for each step that has a dead band. */
  private final List<Integer> ups = new ArrayList<>();

  private final List<Integer> downs = new ArrayList<>();

  /** The binaries that put the one move at a later step if any is 1. */
  private final List<Integer> timing = new ArrayList<>();

  /** Adds the moves of a pool's own plant. */
  PlannedMoves(ProblemBuilder problem, String id, Prospect pool) {
    this.problem = problem;
    this.id = id;
    flow = pool.flow();
    ranges = pool.ranges();
    band = pool.band();
    greatest = pool.greatestMove();
    changes = new int[ranges.size()];
    addFlows();
  }

  /** The variable for the change of flow at the start of a step, in m3/s. */
  int change(int step) {
    return changes[step];
  }

  /** Adds the rule, and a cost of {@code weight} times the square of each move. */
  void restrict(MoveRule rule, double weight) {
    for (int k = 0; k < Math.min(rule.bandedMoves, changes.length); k++) {
      addDeadBand(k);
    }
    double stepwise = rule.oneMove ? STEPWISE * weight : weight;
    Arrays.stream(changes).forEach(change -> problem.addProduct(change, change, stepwise));
    if (rule.oneMove) {
      addOneMove(weight - stepwise);
    }
  }

  /** The flow for the first step, with the solver's round-off taken out. */
  double firstFlow(IntToDoubleFunction plan) {
    Predicate<Integer> isSet = binary -> plan.applyAsDouble(binary) > 0.5;
    double change = plan.applyAsDouble(changes[0]);
    if (timing.stream().anyMatch(isSet)
        || (!ups.isEmpty() && !isSet.test(ups.get(0)) && !isSet.test(downs.get(0)))) {
      change = 0;
    } else if (!ups.isEmpty()) {
      change = Math.copySign(Math.max(band, Math.abs(change)), change);
    }
    return ranges.get(0).nearest(flow + change, flow);
  }

  /** What is left of a plan once its first step has passed: a change for each step, in m3/s. */
  double[] remainder(IntToDoubleFunction plan) {
    return IntStream.rangeClosed(1, changes.length)
        .mapToDouble(k -> k < changes.length ? plan.applyAsDouble(changes[k]) : 0)
        .toArray();
  }

  /** Writes the binaries that go with these moves into a guess at the plan. */
  void guess(double[] moves, double[] guess) {
    for (int k = 0; k < ups.size(); k++) {
      guess[ups.get(k)] = moves[k] > 0 ? 1 : 0;
      guess[downs.get(k)] = moves[k] < 0 ? 1 : 0;
    }
    int step =
        IntStream.range(0, moves.length)
            .filter(k -> moves[k] != 0)
            .findFirst()
            .orElse(moves.length - 1);
    for (int bit = 0; bit < timing.size(); bit++) {
      guess[timing.get(bit)] = grayBit(step, bit);
    }
  }

  /** A range gives way only as far as the ramp cannot reach it, however early it starts. */
  private void addFlows() {
    double lowest = flow;
    double highest = flow;
    int earlier = -1;
    for (int k = 0; k < changes.length; k++) {
      TurbineRange range = ranges.get(k);
      lowest = range.nearest(Double.NEGATIVE_INFINITY, lowest);
      highest = range.nearest(Double.POSITIVE_INFINITY, highest);
      changes[k] = problem.addVariable("change", id, k, -range.ramp(), range.ramp());
      int total =
          problem.addVariable(
              "total-change",
              id,
              k,
              Math.min(range.min(), highest) - flow,
              Math.max(range.max(), lowest) - flow);
      int row = problem.addRow("sum-of-changes", id, k, 0, 0);
      problem.addTerm(row, changes[k], 1);
      problem.addTerm(row, total, -1);
      if (k > 0) {
        problem.addTerm(row, earlier, 1);
      }
      earlier = total;
    }
  }

  /** The paper's (8): up by at least the band, down by at least the band, or no move. */
  private void addDeadBand(int k) {
    int up = binary("up", k);
    int down = binary("down", k);
    int least = problem.addRow("least-change", id, k, 0, FREE);
    problem.addTerm(least, changes[k], 1);
    problem.addTerm(least, up, -band);
    problem.addTerm(least, down, greatest);
    int most = problem.addRow("greatest-change", id, k, -FREE, 0);
    problem.addTerm(most, changes[k], 1);
    problem.addTerm(most, down, band);
    problem.addTerm(most, up, -greatest);
    int either = problem.addRow("up-or-down", id, k, -FREE, 1);
    problem.addTerm(either, up, 1);
    problem.addTerm(either, down, 1);
    ups.add(up);
    downs.add(down);
  }

  /**
   * Binaries spell the step of the one move, in a Gray code, and shut every other step. The cost is
   * on the square of the summed sizes: for one move that is the same, but it stops a relaxation
   * from saving by spreading the move out, so that branch and bound can prune.
   */
  private void addOneMove(double weight) {
    int[] sizes = new int[changes.length];
    int total = problem.addVariable("moved", id, -1, -FREE, FREE);
    problem.addProduct(total, total, weight);
    int sum = problem.addRow("sum-of-sizes", id, -1, 0, 0);
    problem.addTerm(sum, total, -1);
    for (int k = 0; k < sizes.length; k++) {
      sizes[k] = problem.addVariable("size", id, k, -FREE, FREE);
      problem.addTerm(sum, sizes[k], 1);
      for (int sign = -1; sign <= 1; sign += 2) {
        int row = problem.addRow(sign < 0 ? "size-of-rise" : "size-of-fall", id, k, 0, FREE);
        problem.addTerm(row, sizes[k], 1);
        problem.addTerm(row, changes[k], sign);
      }
    }
    for (int bit = 0; 1 << bit < sizes.length; bit++) {
      int digit = binary("timing", bit);
      timing.add(digit);
      int ifSet = problem.addRow("steps-with-bit", id, bit, -FREE, 0);
      int ifClear = problem.addRow("steps-without-bit", id, bit, -FREE, greatest);
      problem.addTerm(ifSet, digit, -greatest);
      problem.addTerm(ifClear, digit, greatest);
      for (int k = 0; k < sizes.length; k++) {
        problem.addTerm(grayBit(k, bit) == 1 ? ifSet : ifClear, sizes[k], 1);
      }
    }
  }

  private static int grayBit(int step, int bit) {
    return ((step ^ (step >> 1)) >> bit) & 1;
  }

  private int binary(String what, int step) {
    int variable = problem.addVariable(what, id, step, 0, 1);
    problem.setInteger(variable);
    return variable;
  }
}
