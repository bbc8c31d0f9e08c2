package org.headrace.model.hpf;

import java.util.Arrays;
import org.headrace.api.model.Fitting;
import org.headrace.api.model.Hpf;
import org.headrace.api.model.LeastSquares;
import org.headrace.api.model.Range;
import org.headrace.api.records.Observations;
import org.headrace.api.records.Observations.Column;

/** The calibration rows of one HPF: turbine flow in m3/s, head in m and power in MW. */
record PowerRows(String subject, double[] flow, double[] head, double[] power) {
  static PowerRows of(Fitting fitting, String model) {
    Observations rows = fitting.rows();
    PowerRows copy =
        new PowerRows(
            "the " + model + " HPF of plant " + rows.plant().id(),
            new double[rows.size()],
            new double[rows.size()],
            new double[rows.size()]);
    Arrays.setAll(copy.flow, row -> rows.get(Column.TURBINE, row));
    Arrays.setAll(copy.head, rows::head);
    Arrays.setAll(copy.power, row -> rows.get(Column.POWER, row));
    return copy;
  }

  int size() {
    return flow.length;
  }

  /** The power of a row's falling water, in MW. */
  double waterPower(int row) {
    return Hpf.WATER_POWER * flow[row] * head[row];
  }

  /** A fit of power with no terms yet. */
  LeastSquares regression() {
    return LeastSquares.throughZero(subject, size(), row -> power[row]);
  }

  /** The one efficiency that fits best. */
  double meanEfficiency() {
    return regression().term("flow times head", this::waterPower).solve()[0];
  }

  Range flows() {
    return Range.of(size(), row -> flow[row]);
  }

  Range heads() {
    return Range.of(size(), row -> head[row]);
  }

  /** Refuses rows that cannot show how efficiency changes with flow and head. */
  void requireVariety() {
    LeastSquares.withConstant(subject, size(), row -> power[row])
        .term("turbine flow", row -> flow[row])
        .term("head", row -> head[row])
        .solve();
  }
}
