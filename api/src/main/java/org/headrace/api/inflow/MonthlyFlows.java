package org.headrace.api.inflow;

import java.time.Month;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Mean flows, in m3/s, at several sites over consecutive months. NaN is a gap. Immutable. */
public final class MonthlyFlows {
  private final Month first;
  private final double[][] flows;

  private MonthlyFlows(Month first, double[][] flows) {
    this.first = first;
    this.flows = flows;
  }

  /** Copies flows that are given by site, and then by month from {@code first} on. */
  public static MonthlyFlows of(Month first, double[]... bySite) {
    if (bySite.length == 0
        || Arrays.stream(bySite).anyMatch(site -> site.length != bySite[0].length)) {
      throw new IllegalArgumentException("monthly flows need a site, and as many months at each");
    }
    return new MonthlyFlows(
        first, Arrays.stream(bySite).map(double[]::clone).toArray(double[][]::new));
  }

  public int sites() {
    return flows.length;
  }

  public int months() {
    return flows[0].length;
  }

  /** The calendar month of a step, counted from 0. */
  public Month month(int step) {
    return first.plus(step);
  }

  public double flow(int site, int step) {
    return flows[site][step];
  }

  /** The steps from {@code from} up to, but not including, {@code to}. */
  public MonthlyFlows slice(int from, int to) {
    Objects.checkFromToIndex(from, to, months());
    return new MonthlyFlows(
        month(from),
        Arrays.stream(flows)
            .map(site -> Arrays.copyOfRange(site, from, to))
            .toArray(double[][]::new));
  }

  /** The stretches of this length that begin in {@code start}, have no gap and do not overlap. */
  public List<MonthlyFlows> stretches(Month start, int length) {
    List<MonthlyFlows> whole = new ArrayList<>();
    int free = 0;
    for (int from = 0; from + length <= months(); from++) {
      if (from >= free && month(from) == start && !slice(from, from + length).hasGap()) {
        free = from + length;
        whole.add(slice(from, free));
      }
    }
    return List.copyOf(whole);
  }

  private boolean hasGap() {
    return Arrays.stream(flows).flatMapToDouble(Arrays::stream).anyMatch(Double::isNaN);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof MonthlyFlows that
        && first == that.first
        && Arrays.deepEquals(flows, that.flows);
  }

  @Override
  public int hashCode() {
    return 31 * first.getValue() + Arrays.deepHashCode(flows);
  }

  @Override
  public String toString() {
    return "from " + first + ": " + Arrays.deepToString(flows);
  }
}
