package org.headrace.study.balance;

import java.time.Duration;
import org.headrace.api.model.Hydraulics;
import org.headrace.api.model.HydraulicsFactory;
import org.headrace.api.option.Choice;
import org.headrace.api.option.Option;
import org.headrace.api.option.Settings;
import org.headrace.api.option.Type;
import org.headrace.api.series.Period;
import org.headrace.api.series.TimeGrid;
import org.headrace.api.study.StudyContext;

/** The keys that {@code simulate} and {@code estimate} share. */
final class BalanceKeys {
  static final Option<Period> PERIOD =
      Option.of("period", Type.period(), "The time to run over.").required();
  static final Option<Duration> STEP =
      Option.of("step", Type.step(), "The time step. It must divide the period.").required();
  static final Option<Choice<HydraulicsFactory>> HYDRAULICS =
      Option.of(
              "hydraulics",
              Type.service(HydraulicsFactory.class),
              "How water passes from each plant to the next.")
          .orElse("delay");

  private BalanceKeys() {}

  static TimeGrid grid(Settings settings) {
    try {
      return TimeGrid.regular(settings.get(PERIOD), settings.get(STEP));
    } catch (IllegalArgumentException e) {
      throw settings.source(STEP).error(String.valueOf(e.getMessage()));
    }
  }

  static Hydraulics hydraulics(StudyContext context) {
    Choice<HydraulicsFactory> choice = context.settings().get(HYDRAULICS);
    return choice.service().create(context.river(), choice.settings(), context.notes());
  }
}
