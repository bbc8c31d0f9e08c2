package org.headrace.study.season.input;

import java.time.Month;
import java.util.List;
import org.headrace.api.option.Type;

/** A value for each calendar month. */
record Monthly(List<Double> values) {
  private static final int MONTHS = 12;

  /** One value for every month, or twelve from January. */
  static Type<Monthly> of(Type<Double> value) {
    return Type.list(value)
        .map(
            values -> {
              if (values.size() != 1 && values.size() != MONTHS) {
                throw new IllegalArgumentException(
                    "found "
                        + values.size()
                        + " values. Expected one for all months, or twelve from January to December.");
              }
              return new Monthly(values);
            });
  }

  double in(Month month) {
    return values.get((month.getValue() - 1) % values.size());
  }
}
