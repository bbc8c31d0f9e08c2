package org.headrace.study.calibration.routing;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/**
 * What the records say of one pool and the reaches into it.
 *
 * @param window the length of each window, in s
 * @param rows the level readings used
 * @param faultyWindows those left out for a misfit far beyond the others'
 * @param longestTravel the greatest travel time searched, in s
 */
record PoolFit(
    Law delay, Law muskingum, double window, int rows, int faultyWindows, double longestTravel) {
  private static final double SHORTEST_WINDOW = 2 * 86_400;
  private static final int LEAST_WINDOW_STEPS = 48;
  private static final int WINDOW_LENGTHS = 4;
  private static final int LEAST_WINDOWS = 3;

  /** A longer window is tried only if the records hold this many of them. */
  private static final int LEAST_LONGER_WINDOWS = 8;

  private static final double LEAST_SEARCH = 8 * 3600;
  private static final double SEARCH_OVER_GIVEN = 3;

  /** A window is faulty if its RMS misfit is this many times the median window's. */
  private static final double FAULTY = 4;

  /** A level that moves less than this, in m RMS, says nothing of the area. */
  private static final double STILL_LEVEL = 1e-4;

  /**
   * The fit under one routing law.
   *
   * @param area in m2
   * @param reaches the parameters of each reach, in the order of {@link Routing}'s description
   * @param correlation of the level with the volume that the flows leave in the pool
   * @param rmse of that volume, in m of level
   */
  record Law(Estimate area, List<List<Estimate>> reaches, double correlation, double rmse) {}

  /** Fits a pool, given the travel time that the river states for each reach, in s. */
  static PoolFit of(PoolRecords records, double[] givenTravel) throws UnidentifiedException {
    double longest = Math.max(LEAST_SEARCH, 2 * records.step());
    for (double given : givenTravel) {
      longest = Math.max(longest, SEARCH_OVER_GIVEN * given);
    }
    int memory = (int) Math.ceil(longest / records.step()) + 1;
    int shortest = Math.max(LEAST_WINDOW_STEPS, (int) (SHORTEST_WINDOW / records.step()));
    VolumeBalance first = balance(records, Windows.cut(records, shortest, memory), shortest);
    ReachSearch rough = new ReachSearch(first, Routing.DELAY, givenTravel, longest);
    rough.scan();
    rough.refine();
    double[] travel = rough.travelTimes();

    // A large pool needs long windows for its level to move; a small one drowns in drifting bias.
    int length = shortest;
    Windows windows = first.windows();
    double clearest = correlation(first, rough);
    for (int longer = 2 * shortest; longer < shortest << WINDOW_LENGTHS; longer *= 2) {
      Windows cut = Windows.cut(records, longer, memory);
      if (cut.count() >= LEAST_LONGER_WINDOWS) {
        VolumeBalance trial = new VolumeBalance(records, cut);
        double correlation =
            correlation(trial, new ReachSearch(trial, Routing.DELAY, travel, longest));
        if (correlation > clearest) {
          length = longer;
          windows = cut;
          clearest = correlation;
        }
      }
    }
    Regression all =
        new ReachSearch(new VolumeBalance(records, windows), Routing.DELAY, travel, longest)
            .regression();
    Windows sound =
        withoutFaults(windows, all.residuals(all.fit().orElseThrow(PoolFit::collinear)));
    Law delay = fit(balance(records, sound, length), Routing.DELAY, travel, longest);
    if (!(delay.area().low() > 0)) {
      throw new UnidentifiedException(
          "its level does not follow its flows: the area could be zero or less");
    }
    return new PoolFit(
        delay,
        fit(balance(records, sound, length), Routing.MUSKINGUM, travel, longest),
        length * records.step(),
        sound.rows(),
        windows.count() - sound.count(),
        longest);
  }

  static UnidentifiedException collinear() {
    return new UnidentifiedException("its level is only noise, or moves in step with its arrivals");
  }

  private static VolumeBalance balance(PoolRecords records, Windows windows, int length)
      throws UnidentifiedException {
    if (windows.count() < LEAST_WINDOWS) {
      throw new UnidentifiedException(
          String.format(
              Locale.ROOT,
              "its records hold %d unbroken stretches of %.0f h, and %d are needed",
              windows.count(),
              length * records.step() / 3600,
              LEAST_WINDOWS));
    }
    VolumeBalance balance = new VolumeBalance(records, windows);
    if (balance.levelVariance() < STILL_LEVEL * STILL_LEVEL) {
      throw new UnidentifiedException("its forebay is constant, or changes at a constant rate");
    }
    return balance;
  }

  private static Law fit(VolumeBalance balance, Routing routing, double[] travel, double longest)
      throws UnidentifiedException {
    ReachSearch search = new ReachSearch(balance, routing, travel, longest);
    // The misfit sets how far the meters may disagree, and falls once they do.
    for (int round = 0; round < 2; round++) {
      balance.allowMismatch(search.regression().cost());
    }
    search.refine();
    return search.estimates();
  }

  private static double correlation(VolumeBalance balance, ReachSearch search) {
    Regression regression = search.regression();
    return regression
        .fit()
        .map(fit -> balance.correlation(fit[0], regression.residuals(fit)))
        .orElse(-1.0);
  }

  private static Windows withoutFaults(Windows windows, double[] residuals) {
    double[] misfits = new double[windows.count()];
    for (int window = 0; window < misfits.length; window++) {
      int from = windows.firstRow(window);
      int to = windows.firstRow(window + 1);
      misfits[window] = Math.sqrt(Regression.dot(residuals, residuals, from, to) / (to - from));
    }
    double median = Arrays.stream(misfits).sorted().toArray()[misfits.length / 2];
    return windows.keep(window -> misfits[window] <= FAULTY * median);
  }
}
