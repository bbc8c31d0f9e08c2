package org.headrace.model.store;

import java.util.Arrays;
import java.util.Locale;
import org.headrace.api.Notes;
import org.headrace.api.model.Hpf;
import org.headrace.api.model.Range;
import org.headrace.api.records.Observations;
import org.headrace.api.records.Observations.Column;
import org.headrace.api.series.Period;

/** Warns when the records of a period of use lie outside what a model was fitted to. */
final class RangeCheck {
  /** A model is trusted this share of a range's width beyond each end. */
  private static final double MARGIN = 0.05;

  /** No more than this share of rows outside is taken for stray readings. */
  private static final double STRAY_SHARE = 0.01;

  private RangeCheck() {}

  /** The model is named as in "smooth HPF". */
  static void warn(Held held, String model, Observations use, Period period, Notes notes) {
    String lead =
        use.plant().id()
            + ": the "
            + model
            + " is used outside its fitted range from "
            + period
            + ": ";
    held.provenance()
        .ranges()
        .forEach(
            (driver, fitted) -> {
              double[] values = driver.values(use);
              Range trusted = new Range(fitted.at(-MARGIN), fitted.at(1 + MARGIN));
              long outside =
                  Arrays.stream(values).filter(value -> !trusted.contains(value)).count();
              if (outside > STRAY_SHARE * values.length) {
                Range used = Range.of(values.length, row -> values[row]);
                notes.warn(
                    lead
                        + String.format(
                            Locale.ROOT,
                            "%s runs from %.1f to %.1f %s, and in %d of %d rows is outside the %.1f to %.1f fitted.",
                            driver.title,
                            used.min(),
                            used.max(),
                            driver.dimension.symbol(),
                            outside,
                            values.length,
                            fitted.min(),
                            fitted.max()));
              }
            });
    if (held.model() instanceof Hpf hpf) {
      Observations running =
          use.where(row -> use.get(Column.TURBINE, row) > 0 && use.head(row) > 0);
      int outside =
          running
              .where(row -> !hpf.covers(running.get(Column.TURBINE, row), running.head(row)))
              .size();
      if (outside > STRAY_SHARE * running.size()) {
        notes.warn(
            lead
                + outside
                + " of "
                + running.size()
                + " rows have a flow or a head that it does not span.");
      }
    }
  }
}
