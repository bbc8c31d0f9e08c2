package org.headrace.control;

import java.util.List;
import org.headrace.api.control.Assignment;
import org.headrace.api.control.Controller;
import org.headrace.api.control.ControllerFactory;
import org.headrace.api.option.Option;
import org.headrace.api.option.Settings;
import org.headrace.api.option.Type;
import org.headrace.control.planner.Planner;
import org.osgi.service.component.annotations.Component;

/**
 * Model predictive control: each interval, linearise about the last plan and solve over the
 * horizon.
 */
@Component
public final class PredictiveControl implements ControllerFactory {
  private static final Option<Integer> ROUNDS =
      Option.of(
              "rounds",
              Type.integer(1, 50),
              "How many times the first plan is linearised and solved.")
          .orElse("3");
  private static final Option<Boolean> FEEDBACK =
      Option.of(
              "feedback",
              Type.flag(),
              "Whether each plant's planned power is shifted by the model's error at the latest measurement.")
          .orElse("true");

  @Override
  public String name() {
    return "mpc";
  }

  @Override
  public String summary() {
    return "Model predictive control of the whole cascade.";
  }

  @Override
  public List<Option<?>> options() {
    return List.of(ROUNDS, FEEDBACK, Planner.RECOVERY);
  }

  @Override
  public Controller create(Assignment assignment, Settings settings) {
    Planner planner =
        new Planner(
            assignment.model(), assignment.objective(), assignment, settings.get(Planner.RECOVERY));
    int rounds = settings.get(ROUNDS);
    boolean feedback = settings.get(FEEDBACK);
    return outlook ->
        planner.plan(assignment.horizon(outlook.state().epochSecond()), outlook, rounds, feedback);
  }
}
