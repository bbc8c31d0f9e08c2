package org.headrace.control.level;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;

/**
 * A quick local search for a plan that keeps a {@link MoveRule}, one move at a time. It gives
 * branch and bound its first plan, which a node limit would otherwise leave to chance.
 */
final class MoveSearch {
  private static final int SWEEPS = 3;

  /** How closely a move is sized, in m3/s. The solver then sizes them all together. */
  private static final double PRECISION = 0.01;

  private record Move(int step, double size, double saving) {}

  private final List<Prospect> pools;
  private final MoveRule rule;
  private final LevelCost cost;
  private final int horizon;
  private final double[][] errors;
  private final double[][] moves;

  private MoveSearch(List<Prospect> pools, MpcDesign design, int plants) {
    this.pools = pools;
    rule = design.rule();
    cost = design.cost();
    horizon = design.horizon();
    errors =
        pools.stream()
            .map(pool -> pool.forecast().stream().mapToDouble(error -> error).toArray())
            .toArray(double[][]::new);
    moves = new double[plants][horizon];
  }

  /**
   * Moves by plant and step, in m3/s: the better of an earlier plan, and one in which each plant
   * first minds only its own pool, once both are improved.
   */
  static double[][] best(List<Prospect> pools, MpcDesign design, double[][] earlier) {
    MoveSearch kept = new MoveSearch(pools, design, earlier.length);
    MoveSearch fresh = new MoveSearch(pools, design, earlier.length);
    for (int i = 0; i < pools.size(); i++) {
      Prospect pool = pools.get(i);
      for (int step = 0; step < design.horizon(); step++) {
        kept.set(pool, step, earlier[pool.plant()][step]);
      }
      fresh.improve(pool, i + 1);
    }
    for (int sweep = 0; sweep < SWEEPS; sweep++) {
      for (Prospect pool : pools) {
        kept.improve(pool, pools.size());
        fresh.improve(pool, pools.size());
      }
    }
    return (kept.total() <= fresh.total() ? kept : fresh).moves;
  }

  /** Improves one plant's moves for the cost of the first so many pools. */
  private void improve(Prospect pool, int counted) {
    if (rule.oneMove) {
      IntStream.range(0, horizon).forEach(step -> set(pool, step, 0));
      Move best =
          IntStream.range(0, horizon)
              .mapToObj(step -> bestAt(pool, step, counted))
              .max(Comparator.comparingDouble(Move::saving))
              .orElseThrow();
      set(pool, best.step, best.size);
    } else {
      for (int step = 0; step < horizon; step++) {
        set(pool, step, 0);
        set(pool, step, bestAt(pool, step, counted).size);
      }
    }
  }

  /** The best move at a step that has none, within the limits of every step from there on. */
  private Move bestAt(Prospect pool, int step, int counted) {
    double most = pool.greatestMove();
    double least = -most;
    double flow = pool.flow();
    for (int k = 0; k < horizon; k++) {
      flow += moves[pool.plant()][k];
      if (k >= step) {
        least = Math.max(least, pool.ranges().get(k).min() - flow);
        most = Math.min(most, pool.ranges().get(k).max() - flow);
      }
    }
    if (least >= most) {
      return new Move(step, 0, 0);
    }
    DoubleUnaryOperator costOf = size -> costWith(pool.plant(), step, size, counted);
    double free =
        new BrentOptimizer(1e-6, PRECISION)
            .optimize(
                MaxEval.unlimited(),
                new UnivariateObjectiveFunction(costOf::applyAsDouble),
                GoalType.MINIMIZE,
                new SearchInterval(least, most))
            .getPoint();
    double band = step < rule.bandedMoves ? pool.band() : 0;
    double size = Math.copySign(Math.max(band, Math.abs(free)), free);
    double saving = costOf.applyAsDouble(0) - costOf.applyAsDouble(size);
    boolean needed = least > 0 || most < 0;
    return size >= least && size <= most && (saving > 0 || needed)
        ? new Move(step, size, saving)
        : new Move(step, 0, 0);
  }

  /** The part of the cost that one more move can change. */
  private double costWith(int plant, int step, double size, int counted) {
    double sum = cost.moveWeight() * size * size;
    for (int i = 0; i < counted; i++) {
      double[] response = pools.get(i).responses().get(plant);
      for (int k = step; response != null && k < horizon; k++) {
        sum += cost.ofLevel(errors[i][k] + size * response[k - step]);
      }
    }
    return sum;
  }

  private void set(Prospect pool, int step, double size) {
    double change = size - moves[pool.plant()][step];
    moves[pool.plant()][step] = size;
    for (int i = 0; i < errors.length; i++) {
      double[] response = pools.get(i).responses().get(pool.plant());
      for (int k = step; response != null && k < horizon; k++) {
        errors[i][k] += change * response[k - step];
      }
    }
  }

  private double total() {
    return Arrays.stream(errors).flatMapToDouble(Arrays::stream).map(cost::ofLevel).sum()
        + cost.moveWeight()
            * Arrays.stream(moves).flatMapToDouble(Arrays::stream).map(size -> size * size).sum();
  }
}
