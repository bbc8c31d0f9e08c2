package org.headrace.control;

import org.headrace.api.control.Assignment;
import org.headrace.api.control.Controller;
import org.headrace.api.control.ControllerFactory;
import org.headrace.api.control.Plan;
import org.headrace.api.option.Settings;
import org.osgi.service.component.annotations.Component;

/** A check on the backcast itself: repeating history must gain nothing. */
@Component
public final class HistoryReplay implements ControllerFactory {
  @Override
  public String name() {
    return "history";
  }

  @Override
  public String summary() {
    return "Repeats the reconciled releases of the records.";
  }

  @Override
  public Controller create(Assignment assignment, Settings settings) {
    Plan plan =
        Plan.ofFlows(
            assignment
                .history()
                .orElseThrow(
                    () ->
                        settings
                            .node()
                            .source()
                            .error(
                                "the controller 'history' needs a past to repeat. Use it in a backcast.")));
    return outlook -> plan;
  }
}
