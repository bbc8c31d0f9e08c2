package org.headrace.model.inflow;

import org.headrace.api.Notes;
import org.headrace.api.inflow.InflowModel;
import org.headrace.api.inflow.InflowModelFactory;
import org.headrace.api.inflow.InflowRecord;
import org.headrace.api.option.Settings;
import org.osgi.service.component.annotations.Component;

/** Lognormal months that keep their correlation with the month before and between sites. */
@Component
public final class CorrelatedInflow implements InflowModelFactory {
  @Override
  public String name() {
    return "correlated";
  }

  @Override
  public String summary() {
    return "Lognormal months that keep month-to-month and site-to-site correlation.";
  }

  @Override
  public InflowModel fit(InflowRecord record, Settings settings, Notes notes) {
    CorrelationFit fit = new CorrelationFit(record);
    InflowModel model = new PeriodicLognormal(fit::terms);
    fit.tell(notes);
    return model;
  }
}
