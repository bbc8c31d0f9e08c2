package org.headrace.io.series;

import java.util.Arrays;
import java.util.BitSet;

/** Values at rising stamps, in seconds since 1970 UTC. The stamps may be shared; the values not. */
public record Timed(long[] stamps, double[] values) {
  /** Hears of two rows at one stamp whose values differ. */
  @FunctionalInterface
  public interface Clash {
    void between(int kept, int dropped);
  }

  /**
   * Puts rows in order, and keeps one for each stamp: a value before a blank, and any row before
   * one that is {@code weak}.
   */
  public static Timed ordered(long[] stamps, double[] values, BitSet weak, Clash clash) {
    if (rises(stamps)) {
      return new Timed(stamps, values);
    }
    long[] sorted = Arrays.stream(stamps).sorted().toArray();
    int count = 0;
    for (long stamp : sorted) {
      if (count == 0 || sorted[count - 1] != stamp) {
        sorted[count++] = stamp;
      }
    }
    int[] kept = new int[count];
    Arrays.fill(kept, -1);
    int at = 0;
    for (int row = 0; row < stamps.length; row++) {
      at =
          at + 1 < count && sorted[at + 1] == stamps[row]
              ? at + 1
              : Arrays.binarySearch(sorted, 0, count, stamps[row]);
      int other = kept[at];
      if (other < 0 || Double.isNaN(values[other])) {
        kept[at] = row;
      } else if (!Double.isNaN(values[row]) && values[row] != values[other]) {
        boolean replaces = weak.get(other) && !weak.get(row);
        kept[at] = replaces ? row : other;
        clash.between(kept[at], replaces ? other : row);
      }
    }
    return new Timed(
        Arrays.copyOf(sorted, count),
        Arrays.stream(kept).mapToDouble(row -> values[row]).toArray());
  }

  private static boolean rises(long[] stamps) {
    for (int row = 1; row < stamps.length; row++) {
      if (stamps[row] <= stamps[row - 1]) {
        return false;
      }
    }
    return true;
  }

  /** The rows that have no value. */
  BitSet blanks() {
    BitSet blanks = new BitSet();
    for (int row = 0; row < values.length; row++) {
      if (Double.isNaN(values[row])) {
        blanks.set(row);
      }
    }
    return blanks;
  }
}
