package org.headrace.io.records;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.headrace.api.river.Quantity;
import org.headrace.io.series.Fault;
import org.jspecify.annotations.Nullable;

/**
 * Leaves out the values at a plant that cannot be real. Plants do stop, and do peak for an hour, so
 * a zero or a jump goes only when the plant's other columns contradict it.
 */
final class Screen {
  /** A level that keeps this far from its datum, in m, cannot read exactly zero. */
  private static final double FAR_FROM_DATUM = 2;

  /** Above this share of its high value, a flow or a power shows that the plant is running. */
  private static final double RUNNING = 0.1;

  /** The share of a run of zeros during which the plant must be running. */
  private static final double MOSTLY = 0.75;

  /** Meter noise and station service stay within this share of the high value. */
  private static final double NOISE = 0.05;

  private static final long WEEK = 7 * 86_400;

  private final Map<Quantity, Column> columns;
  private final Set<Quantity> screened;

  private Screen(Map<Quantity, Column> columns, Set<Quantity> screened) {
    this.columns = columns;
    this.screened = screened;
  }

  static void apply(Map<Quantity, Column> columns, Set<Quantity> screened) {
    Screen screen = new Screen(columns, screened);
    screen.each(screen::levelZeros, Quantity.FOREBAY, Quantity.TAILWATER);
    screen.each(
        screen::negatives, Quantity.OUTFLOW, Quantity.TURBINE, Quantity.SPILL, Quantity.POWER);
    screen.each(
        screen::flowZeros, Quantity.TURBINE, Quantity.OUTFLOW, Quantity.POWER, Quantity.SPILL);
    screen.each(screen::inflowZeros, Quantity.INFLOW);
    Spikes spikes = new Spikes(columns);
    screen.each(
        spikes::inFlow,
        Quantity.TURBINE,
        Quantity.POWER,
        Quantity.SPILL,
        Quantity.OUTFLOW,
        Quantity.INFLOW);
    screen.each(spikes::inLevel, Quantity.FOREBAY, Quantity.TAILWATER);
  }

  private void each(Consumer<Column> rule, Quantity... quantities) {
    for (Quantity quantity : quantities) {
      Column column = columns.get(quantity);
      if (column != null && screened.contains(quantity)) {
        rule.accept(column);
      }
    }
  }

  private void levelZeros(Column level) {
    if (Spread.ofPositive(level.size(), row -> Math.abs(level.value(row)), 0.01) > FAR_FROM_DATUM) {
      leaveOutZeros(level, row -> true);
    }
  }

  private void negatives(Column column) {
    double high =
        Spread.high(
            column.quantity() == Quantity.SPILL
                ? columns.getOrDefault(Quantity.OUTFLOW, column)
                : column);
    double limit = high > 0 ? Math.nextDown(-NOISE * high) : Double.NEGATIVE_INFINITY;
    for (int row = column.nextAtMost(0, limit);
        row < column.size();
        row = column.nextAtMost(row + 1, limit)) {
      column.leaveOut(row, Fault.NEGATIVE);
    }
  }

  private void flowZeros(Column column) {
    List<Quantity> witnesses =
        switch (column.quantity()) {
          case TURBINE -> List.of(Quantity.POWER);
          case OUTFLOW -> List.of(Quantity.TURBINE, Quantity.SPILL, Quantity.POWER);
          case POWER -> List.of(Quantity.TURBINE);
          default -> List.of();
        };
    for (Quantity quantity : witnesses) {
      Column witness = columns.get(quantity);
      if (witness != null && witness.step() <= column.step()) {
        double running = RUNNING * Spread.high(witness);
        leaveOutZeros(
            column, row -> witness.mean(column.stamp(row), column.stamp(row + 1)) > running);
      }
    }
    // Where a logger wrote zeros across a row, the flows went with the levels, and spill with the
    // rest.
    Column forebay = columns.get(Quantity.FOREBAY);
    Column outflow = columns.get(Quantity.OUTFLOW);
    Column turbine = columns.get(Quantity.TURBINE);
    if (column.quantity() == Quantity.SPILL) {
      boolean any = outflow != null && outflow.has(Fault.ZERO);
      for (int row = 0; any && row < column.size(); row++) {
        if (column.value(row) == 0
            && isFalseZero(outflow, column.stamp(row))
            && isFalseZero(turbine, column.stamp(row))) {
          column.leaveOut(row, Fault.ZERO);
        }
      }
    } else if (forebay != null && forebay.has(Fault.ZERO)) {
      leaveOutZeros(
          column,
          row ->
              isFalseZero(forebay, column.stamp(row))
                  || isFalseZero(forebay, column.stamp(row + 1)));
    }
  }

  /**
   * A river that never runs low does not stop for a day. A zero mean of a week or a month is a
   * drought.
   */
  private void inflowZeros(Column inflow) {
    if (inflow.step() >= WEEK) {
      return;
    }
    int zeros = 0;
    for (int row = inflow.nextAtMost(0, 0);
        row < inflow.size();
        row = inflow.nextAtMost(row + 1, 0)) {
      if (inflow.value(row) < 0 || ++zeros >= 0.02 * inflow.size()) {
        return;
      }
    }
    double low = Spread.ofPositive(inflow.size(), inflow::value, 0.01);
    if (low > NOISE * Spread.high(inflow)) {
      leaveOutZeros(inflow, row -> true);
    }
  }

  private static boolean isFalseZero(@Nullable Column column, long second) {
    return column != null && column.fault(column.rowAt(second)) == Fault.ZERO;
  }

  /** Judges each run of zeros as a whole, so that a witness on another clock does not split it. */
  private static void leaveOutZeros(Column column, IntPredicate contradicted) {
    for (int first = column.nextAtMost(0, 0); first < column.size(); ) {
      int end = first;
      int against = 0;
      while (column.value(end) == 0) {
        against += contradicted.test(end++) ? 1 : 0;
      }
      if (against > MOSTLY * (end - first)) {
        IntStream.range(first, end).forEach(row -> column.leaveOut(row, Fault.ZERO));
      }
      first = column.nextAtMost(end + 1, 0);
    }
  }
}
