package com.example;

import java.time.Month;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.headrace.api.Dimension;
import org.headrace.api.Notes;
import org.headrace.api.inflow.InflowModel;
import org.headrace.api.inflow.InflowModelFactory;
import org.headrace.api.inflow.InflowRecord;
import org.headrace.api.inflow.InflowStatistics;
import org.headrace.api.inflow.MonthlyFlows;
import org.headrace.api.option.Option;
import org.headrace.api.option.Settings;
import org.headrace.api.option.Type;
import org.osgi.service.component.annotations.Component;

/** Draws each month and site alone, evenly about its recorded mean. */
@Component
public final class MyInflow implements InflowModelFactory {
  private static final Option<Double> SPREAD =
      Option.of(
              "spread",
              Type.nonNegative(Dimension.NONE),
              "The deviation, as a share of the record's.")
          .orElse("100 %");

  @Override
  public String name() {
    return "@name@";
  }

  @Override
  public String summary() {
    return "Independent, uniformly distributed months.";
  }

  @Override
  public List<Option<?>> options() {
    return List.of(SPREAD);
  }

  @Override
  public InflowModel fit(InflowRecord record, Settings settings, Notes notes) {
    InflowStatistics statistics = record.statistics();
    // A uniform draw within this many deviations of the mean has that deviation.
    double reach = Math.sqrt(3) * settings.get(SPREAD);
    return (first, months, count, seed) -> {
      Random random = new Random(seed);
      List<MonthlyFlows> replicates = new ArrayList<>();
      while (replicates.size() < count) {
        double[][] flows = new double[statistics.sites()][months];
        for (int site = 0; site < flows.length; site++) {
          for (int step = 0; step < months; step++) {
            Month month = first.plus(step);
            double swing = reach * statistics.deviation(site, month);
            flows[site][step] = statistics.mean(site, month) + swing * random.nextDouble(-1, 1);
          }
        }
        replicates.add(MonthlyFlows.of(first, flows));
      }
      return replicates;
    };
  }
}
