package org.headrace.api.inflow;

import java.time.Month;
import java.time.format.TextStyle;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.headrace.api.BadInputException;
import org.headrace.api.Source;
import org.jspecify.annotations.Nullable;

/** What is known of the inflow at some sites: its history, or only its statistics. Immutable. */
public final class InflowRecord {
  private static final int LEAST_YEARS = 3;

  private final List<String> sites;
  private final @Nullable MonthlyFlows history;
  private final InflowStatistics statistics;
  private final Source source;

  private InflowRecord(
      List<String> sites,
      @Nullable MonthlyFlows history,
      InflowStatistics statistics,
      Source source) {
    if (sites.size() != statistics.sites()) {
      throw new IllegalArgumentException(statistics.sites() + " sites need as many names");
    }
    this.sites = List.copyOf(sites);
    this.history = history;
    this.statistics = statistics;
    this.source = source;
  }

  public static InflowRecord of(List<String> sites, MonthlyFlows history, Source source) {
    return new InflowRecord(sites, history, InflowStatistics.of(List.of(history)), source);
  }

  public static InflowRecord of(List<String> sites, InflowStatistics statistics, Source source) {
    return new InflowRecord(sites, null, statistics, source);
  }

  /** The id of the plant at each site. */
  public List<String> sites() {
    return sites;
  }

  /** The months on record, with their gaps; empty if only statistics were given. */
  public Optional<MonthlyFlows> history() {
    return Optional.ofNullable(history);
  }

  /**
   * The statistics, as given or from the history. Every mean and deviation is known.
   *
   * @throws BadInputException if the history holds some calendar month fewer than three times
   */
  public InflowStatistics statistics() {
    history().ifPresent(this::checkLength);
    return statistics;
  }

  /** Where the record was given: the place to report a fault. */
  public Source source() {
    return source;
  }

  private void checkLength(MonthlyFlows flows) {
    for (int site = 0; site < sites.size(); site++) {
      for (Month month : Month.values()) {
        int years = FlowPairs.of(List.of(flows), month, site, site, 0).count();
        if (years < LEAST_YEARS) {
          throw source.error(
              String.format(
                  Locale.ROOT,
                  "the inflow record of %s is too short to fit: it has %s in %d %s. Expected at least %d years of every month.",
                  sites.get(site),
                  month.getDisplayName(TextStyle.FULL, Locale.ENGLISH),
                  years,
                  years == 1 ? "year" : "years",
                  LEAST_YEARS));
        }
      }
    }
  }
}
