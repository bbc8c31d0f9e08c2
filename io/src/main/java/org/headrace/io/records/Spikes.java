package org.headrace.io.records;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.headrace.api.river.Quantity;
import org.headrace.io.series.Fault;

/** Finds spikes: up to three rows that leave their neighbours and come straight back. */
final class Spikes {
  private static final int WIDEST = 3;

  /** The least jump in a forebay and in a tailwater that can be a spike, in m. */
  private static final double FOREBAY_JUMP = 0.5;

  private static final double TAILWATER_JUMP = 1.5;

  /** No change of flow moves a level so far and back, in m. */
  private static final double IMPOSSIBLE_JUMP = 8;

  /** A level's spike is this many times its larger ordinary steps. */
  private static final double LEVEL_STEPS = 8;

  /** A flow's spike is at least this share of its high value. */
  private static final double FLOW_JUMP = 0.5;

  /** Above this many times its high value, one contradiction condemns a flow. */
  private static final double SUSPECT = 1.5;

  /** With nothing to compare it with, a flow must be this many times its high value. */
  private static final double UNWITNESSED = 8;

  /** Too few rows say nothing of what is usual. */
  private static final int ENOUGH_ROWS = 100;

  /** A witness bears a jump out if it makes this share of it. */
  private static final double BORNE_OUT = 0.3;

  /** Rows {@code first} up to {@code end} stand {@code size} above their neighbours, or below. */
  private record Jump(Column column, int first, int end, double size) {}

  private final Map<Quantity, Column> columns;
  private final Map<Quantity, Double> highs = new EnumMap<>(Quantity.class);

  Spikes(Map<Quantity, Column> columns) {
    this.columns = columns;
  }

  void inLevel(Column level) {
    boolean tailwater = level.quantity() == Quantity.TAILWATER;
    IntToDoubleFunction change =
        row -> Math.abs(level.value(row + 1) - level.value(row)) + Double.MIN_NORMAL;
    double ordinary =
        Spread.ofPositive(level.size() - 1, change, level.size() < ENOUGH_ROWS ? 0.5 : 0.9);
    double least = Math.max(tailwater ? TAILWATER_JUMP : FOREBAY_JUMP, LEVEL_STEPS * ordinary);
    leaveOut(level, least, jump -> Math.abs(jump.size()) > IMPOSSIBLE_JUMP || !releaseMoves(jump));
  }

  void inFlow(Column flow) {
    Quantity quantity = flow.quantity();
    double high = Math.max(high(quantity), quantity == Quantity.SPILL ? high(Quantity.OUTFLOW) : 0);
    if (high == 0) {
      return;
    }
    leaveOut(
        flow,
        FLOW_JUMP * high,
        jump -> {
          double[] shares =
              Arrays.stream(witnesses(jump))
                  .filter(Double::isFinite)
                  .map(move -> move / jump.size())
                  .toArray();
          long against = Arrays.stream(shares).filter(share -> share < BORNE_OUT).count();
          double peak = Math.abs(flow.value(jump.first()));
          return shares.length == 0
              ? flow.size() >= ENOUGH_ROWS
                  && peak > UNWITNESSED * high
                  && jump.end() - jump.first() == 1
              : against == shares.length || (against > 0 && peak > SUSPECT * high);
        });
  }

  /** The jump as each other measure of it saw it; NaN where there is none. */
  private double[] witnesses(Jump jump) {
    double outflow = move(Quantity.OUTFLOW, jump);
    double turbine = move(Quantity.TURBINE, jump);
    double spill = move(Quantity.SPILL, jump);
    double power = move(Quantity.POWER, jump);
    double flowPerPower = high(Quantity.TURBINE) / high(Quantity.POWER);
    return switch (jump.column().quantity()) {
      case TURBINE -> new double[] {outflow - spill, power * flowPerPower};
      case POWER -> new double[] {turbine / flowPerPower};
      case SPILL -> new double[] {outflow - turbine};
      case OUTFLOW -> new double[] {turbine + spill};
      default -> new double[0];
    };
  }

  /** Whether the release changes enough about then to move a tailwater, or a small pool. */
  private boolean releaseMoves(Jump jump) {
    Column release = columns.getOrDefault(Quantity.OUTFLOW, columns.get(Quantity.TURBINE));
    if (release == null) {
      return false;
    }
    Column level = jump.column();
    double[] range = range(release, level.stamp(jump.first() - 1), level.stamp(jump.end()));
    return range[1] - range[0] > BORNE_OUT * high(release.quantity());
  }

  private static double[] range(Column flow, long from, long to) {
    double[] range = {Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY};
    for (int row = flow.rowAt(from - 1); row <= flow.rowAt(to); row++) {
      if (!Double.isNaN(flow.value(row))) {
        range[0] = Math.min(range[0], flow.value(row));
        range[1] = Math.max(range[1], flow.value(row));
      }
    }
    return range;
  }

  /** How far another column moves during a jump. A spike of its own is no movement. */
  private double move(Quantity quantity, Jump jump) {
    Column witness = columns.get(quantity);
    Column column = jump.column();
    if (witness == null || witness.step() > column.step()) {
      return Double.NaN;
    }
    long from = column.stamp(jump.first());
    long to = column.stamp(jump.end());
    if (witness.fault(witness.rowAt(from)) == Fault.SPIKE) {
      return 0;
    }
    double before = witness.mean(column.stamp(jump.first() - 1), from);
    double after = witness.mean(to, column.stamp(jump.end() + 1));
    return witness.mean(from, to) - (before + after) / 2;
  }

  private double high(Quantity quantity) {
    Column column = columns.get(quantity);
    return column == null ? 0 : highs.computeIfAbsent(quantity, key -> Spread.high(column));
  }

  private static void leaveOut(Column column, double least, Predicate<Jump> isSpike) {
    for (int first = column.nextJump(1, least);
        first < column.size() - 1;
        first = column.nextJump(first + 1, least)) {
      double before = column.value(first - 1);
      double sign = Math.signum(column.value(first) - before);
      double nearest = Double.POSITIVE_INFINITY;
      for (int end = first + 1; end <= first + WIDEST; end++) {
        nearest = Math.min(nearest, sign * (column.value(end - 1) - before));
        if (!(nearest > least)) {
          break;
        }
        double drift = sign * (column.value(end) - before);
        double size = nearest - Math.max(0, drift);
        if (size > least
            && Math.abs(drift) < size / 2
            && isSpike.test(new Jump(column, first, end, sign * size))) {
          IntStream.range(first, end).forEach(row -> column.leaveOut(row, Fault.SPIKE));
          break;
        }
      }
    }
  }
}
