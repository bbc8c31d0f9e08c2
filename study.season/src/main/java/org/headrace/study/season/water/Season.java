package org.headrace.study.season.water;

import java.util.List;
import java.util.stream.IntStream;

/** The terms that all policies share: a cascade, where it starts, and how its end counts. */
public final class Season {
  private final Cascade cascade;
  private final double[] start;
  private final List<Ending> endings;
  private final double breachPrice;

  /** The storages and the endings are by plant. */
  public Season(Cascade cascade, double[] start, List<Ending> endings) {
    this(
        cascade,
        start,
        endings,
        IntStream.range(0, cascade.plants()).mapToDouble(cascade::bestRate).max().orElseThrow());
  }

  private Season(Cascade cascade, double[] start, List<Ending> endings, double breachPrice) {
    this.cascade = cascade;
    this.start = start.clone();
    this.endings = List.copyOf(endings);
    this.breachPrice = breachPrice;
  }

  public Cascade cascade() {
    return cascade;
  }

  public int plants() {
    return cascade.plants();
  }

  public int months() {
    return cascade.months();
  }

  public Station station(int plant) {
    return cascade.station(plant);
  }

  public double seconds(int month) {
    return cascade.grid().seconds(month);
  }

  public double hours(int month) {
    return seconds(month) / Cascade.SECONDS_PER_HOUR;
  }

  public double start(int plant) {
    return start[plant];
  }

  public Ending ending(int plant) {
    return endings.get(plant);
  }

  /**
   * The charge, in MWh, for each m3 by which a limit is missed, so that missing one does not pay.
   */
  public double breachPrice() {
    return breachPrice;
  }

  /** Some of these months, from the storages given to the same endings. */
  public Season slice(int from, int to, double[] storage) {
    return new Season(cascade.slice(from, to), storage, endings, breachPrice);
  }
}
