package org.headrace.model.inflow;

import java.util.stream.IntStream;
import org.apache.commons.math3.linear.MatrixUtils;
import org.headrace.api.Notes;
import org.headrace.api.inflow.InflowModel;
import org.headrace.api.inflow.InflowModelFactory;
import org.headrace.api.inflow.InflowRecord;
import org.headrace.api.inflow.InflowStatistics;
import org.headrace.api.option.Settings;
import org.osgi.service.component.annotations.Component;

/** Each month at each site is drawn on its own, from a lognormal with that month's moments. */
@Component
public final class LognormalInflow implements InflowModelFactory {
  @Override
  public String name() {
    return "lognormal";
  }

  @Override
  public String summary() {
    return "Independent lognormal months and sites; it understates droughts.";
  }

  @Override
  public InflowModel fit(InflowRecord record, Settings settings, Notes notes) {
    InflowStatistics statistics = record.statistics();
    int sites = statistics.sites();
    double[][] independent = MatrixUtils.createRealIdentityMatrix(sites).getData();
    return new PeriodicLognormal(
        month ->
            new PeriodicLognormal.Terms(
                IntStream.range(0, sites)
                    .mapToObj(site -> Lognormal.fit(record, statistics, site, month))
                    .toList(),
                new double[sites],
                independent,
                independent));
  }
}
