package org.headrace.model.inflow;

import java.time.Month;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import org.headrace.api.Notes;
import org.headrace.api.inflow.InflowModel;
import org.headrace.api.inflow.InflowModelFactory;
import org.headrace.api.inflow.InflowRecord;
import org.headrace.api.inflow.MonthlyFlows;
import org.headrace.api.option.Settings;
import org.osgi.service.component.annotations.Component;

/** The years on record, each used once. */
@Component
public final class HistoricalInflow implements InflowModelFactory {
  @Override
  public String name() {
    return "historical";
  }

  @Override
  public String summary() {
    return "The years on record themselves, leaving out those with a gap.";
  }

  @Override
  public InflowModel fit(InflowRecord record, Settings settings, Notes notes) {
    MonthlyFlows history =
        record
            .history()
            .orElseThrow(
                () ->
                    record
                        .source()
                        .error(
                            "the historical inflow model needs years on record, and only statistics are given. Expected records or an ensemble, or another model."));
    return (first, months, count, seed) ->
        choose(years(record, history, first, months), count, seed);
  }

  private static List<MonthlyFlows> years(
      InflowRecord record, MonthlyFlows history, Month first, int months) {
    List<MonthlyFlows> years = history.stretches(first, months);
    if (years.isEmpty()) {
      throw record
          .source()
          .error(
              String.format(
                  Locale.ROOT,
                  "the inflow record is too short: its %d months hold no run of %d from %s without a gap. Expected at least one.",
                  history.months(),
                  months,
                  Lognormal.name(first)));
    }
    return years;
  }

  /** A seeded choice without repeats, in the order of the record. */
  private static List<MonthlyFlows> choose(List<MonthlyFlows> years, int count, long seed) {
    return new SplittableRandom(seed)
        .ints(0, years.size())
        .distinct()
        .limit(Math.min(count, years.size()))
        .sorted()
        .mapToObj(years::get)
        .toList();
  }
}
