package org.headrace.estimator.spline;

import org.headrace.api.Notes;
import org.headrace.api.model.Hydraulics;
import org.headrace.api.option.Settings;
import org.headrace.api.records.Estimator;
import org.headrace.api.river.Trajectory;
import org.osgi.service.component.annotations.Component;

/** Takes the flows as recorded, and so shows how far they are from explaining the levels. */
@Component
public final class NoEstimator implements Estimator {
  @Override
  public String name() {
    return "none";
  }

  @Override
  public String summary() {
    return "No correction: the levels that the recorded flows give.";
  }

  @Override
  public Trajectory reconcile(
      Trajectory measured, Hydraulics hydraulics, Settings settings, Notes notes) {
    return hydraulics.route(measured);
  }
}
