package org.headrace.study.calibration;

import java.util.Optional;
import org.headrace.api.Notes;
import org.headrace.api.option.Option;
import org.headrace.api.option.Settings;
import org.headrace.api.option.Type;
import org.headrace.api.series.Period;
import org.headrace.api.study.Input;

/**
 * The periods of a {@code calibrate} study.
 *
 * @param calibration empty when every model is loaded, and only scored
 */
record Periods(Optional<Period> calibration, Period validation, Period use) {
  static final Option<Period> VALIDATION =
      Option.of("validation", Type.period(), "The period that models are scored on.").required();
  static final Option<Period> USE =
      Option.of(
          "use",
          Type.period(),
          "The period whose heads the saved models must suit; by default, the validation period.");

  /** This key comes with {@link Input#MODELS}. */
  private static final Option<Period> CALIBRATION =
      Option.of("calibration", Type.period(), "The period that models are fitted to.");

  static Periods read(Settings study, Notes notes) {
    Period validation = study.get(VALIDATION);
    Optional<Period> calibration =
        study.node().get("models").isPresent()
            ? study.find(CALIBRATION)
            : Optional.of(study.get(CALIBRATION));
    if (calibration
        .filter(fitted -> fitted.contains(validation.from()) || validation.contains(fitted.from()))
        .isPresent()) {
      notes.warn(
          "The validation period overlaps the calibration period, which flatters the scores.");
    }
    return new Periods(calibration, validation, study.find(USE).orElse(validation));
  }
}
