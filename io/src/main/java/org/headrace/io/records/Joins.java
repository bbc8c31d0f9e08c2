package org.headrace.io.records;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.headrace.api.river.Quantity;
import org.jspecify.annotations.Nullable;

/** Makes one column from several. */
final class Joins {
  private Joins() {}

  /** The rows of both, as from a file for each year. Where both have a value, the later wins. */
  static Column splice(Column earlier, Column later) {
    long[] stamps = union(earlier, later);
    boolean level = earlier.quantity().isLevel();
    double[] values = new double[stamps.length - 1];
    Column joined =
        new Column(
            earlier.quantity(),
            stamps,
            values,
            Math.min(earlier.step(), later.step()),
            earlier.zone(),
            earlier.isStampedAtEnd());
    for (int row = 0; row < values.length; row++) {
      double value = level ? later.level(stamps[row]) : later.value(later.rowAt(stamps[row]));
      if (Double.isNaN(value)) {
        value = level ? earlier.level(stamps[row]) : earlier.value(earlier.rowAt(stamps[row]));
      }
      values[row] = value;
      if (Double.isNaN(value)
          && (later.fault(later.rowAt(stamps[row])) == Fault.CODE
              || earlier.fault(earlier.rowAt(stamps[row])) == Fault.CODE)) {
        joined.leaveOut(row, Fault.CODE);
      }
    }
    return joined;
  }

  /** Outflow as turbine flow and any spill. */
  static Column outflow(Column turbine, @Nullable Column spill) {
    long[] stamps = union(turbine, spill == null ? turbine : spill);
    double[] values = new double[stamps.length - 1];
    Arrays.setAll(
        values,
        row ->
            turbine.mean(stamps[row], stamps[row + 1])
                + (spill == null ? 0 : spill.mean(stamps[row], stamps[row + 1])));
    long step = spill == null ? turbine.step() : Math.min(turbine.step(), spill.step());
    return new Column(
        Quantity.OUTFLOW, stamps, values, step, turbine.zone(), turbine.isStampedAtEnd());
  }

  private static long[] union(Column one, Column other) {
    return LongStream.concat(stamps(one), stamps(other)).sorted().distinct().toArray();
  }

  private static LongStream stamps(Column column) {
    return IntStream.rangeClosed(0, column.size()).mapToLong(column::stamp);
  }
}
