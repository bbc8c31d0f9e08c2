package org.headrace.study.calibration.unit;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.headrace.api.Dimension;
import org.headrace.api.model.Range;
import org.headrace.api.option.Node;
import org.headrace.api.result.Block;
import org.headrace.api.result.Chart;
import org.headrace.api.result.Result;
import org.headrace.api.result.Table;
import org.headrace.study.calibration.Plots;
import org.headrace.study.calibration.Score;

/** The tables, figures and charts of fitted units. */
final class UnitFindings {
  private final Result.Builder result;
  private final Table.Builder coefficients =
      Table.builder("Coefficients")
          .column("Unit")
          .column("Term")
          .column("Value", "", -5)
          .column("Std error", "", -3)
          .column("p", "", 4)
          .column("Serial error", "", -3)
          .column("Serial p", "", 4);
  private final Table.Builder scores =
      Table.builder("Goodness of fit")
          .column("Unit")
          .column("Prediction")
          .column("R2 in sample", "", 5)
          .column("R2 out", "", 5)
          .column("RMSE in sample", "", -4)
          .column("RMSE out", "", -4);
  private final Table.Builder drifts =
      Table.builder("Drift per year, with its 95% interval")
          .column("Unit")
          .column("Of")
          .column("Drift", "", -3)
          .column("From", "", -3)
          .column("To", "", -3)
          .column("Finding");

  UnitFindings(Result.Builder result) {
    this.result = result;
  }

  void add(UnitModel model) {
    String unit = model.unit();
    result.figure(
        Node.map()
            .with("rows_fitted", model.parts().fitted().size())
            .with("rows_held_out", model.parts().heldOut().size())
            .with("rows_dropped", model.dropped()),
        "units",
        unit);
    List<Block> charts = new ArrayList<>();
    for (UnitModel.Prediction prediction : model.predictions()) {
      Score in = prediction.score(model.parts().fitted());
      Score out = prediction.score(model.parts().heldOut());
      String suffix = suffix(prediction.dimension());
      scores
          .row(unit)
          .cell(prediction.title() + " [" + prediction.dimension().symbol() + "]")
          .cells(in.explained(), out.explained(), in.rmse(), out.rmse());
      result.figure(
          Node.map()
              .with("r2_in_sample", in.explained())
              .with("r2_out_of_sample", out.explained())
              .with("rmse_in_sample" + suffix, in.rmse())
              .with("rmse_out_of_sample" + suffix, out.rmse()),
          "units",
          unit,
          prediction.key());
      charts.addAll(charts(model.parts(), prediction));
    }
    addStep(
        unit,
        "flow",
        model.flow(),
        Dimension.FLOW,
        List.of("b0 [m3/s]", "b1 [m2]", "b2 [m3/s per s]"));
    addStep(
        unit,
        "power",
        model.power(),
        Dimension.POWER,
        List.of("c0 [MW]", "c1 [MW per kW]", "c2 [MW per s]"));
    result.section("Unit " + unit, charts);
  }

  /** Adds the tables, once every unit is in them. */
  void finish() {
    result.table(coefficients.build()).table(scores.build()).table(drifts.build());
  }

  private void addStep(
      String unit, String key, Step step, Dimension dimension, List<String> labels) {
    List<Coefficient> terms = List.of(step.constant(), step.slope(), step.drift());
    for (int i = 0; i < terms.size(); i++) {
      Coefficient term = terms.get(i);
      double ordinary = term.significance(term.error());
      double serial = term.significance(term.serialError());
      coefficients
          .row(unit)
          .cell(labels.get(i))
          .cells(term.value(), term.error(), ordinary, term.serialError(), serial);
      result.figure(
          Node.map()
              .with("value", term.value())
              .with("standard_error", term.error())
              .with("p_value", ordinary)
              .with("serial_standard_error", term.serialError())
              .with("serial_p_value", serial),
          "units",
          unit,
          key,
          labels.get(i).substring(0, 2));
    }
    Coefficient yearly = step.drift().times(UnitModel.YEAR);
    Range interval = yearly.interval();
    String finding =
        interval.contains(0) ? "none shown" : yearly.value() > 0 ? "rising" : "falling";
    drifts
        .row(unit)
        .cell(key + " [" + dimension.symbol() + "]")
        .cells(yearly.value(), interval.min(), interval.max())
        .cell(finding);
    result.figure(
        Node.map()
            .with("value", yearly.value())
            .with("low", interval.min())
            .with("high", interval.max()),
        "units",
        unit,
        key,
        "drift_per_year" + suffix(dimension));
  }

  private static List<Chart> charts(Split.Parts parts, UnitModel.Prediction prediction) {
    String unit = prediction.dimension().symbol();
    ToDoubleFunction<UnitRow> residual =
        row -> prediction.modelled().applyAsDouble(row) - prediction.recorded().applyAsDouble(row);
    return List.of(
        scatter(
            Chart.builder(prediction.title(), "Modelled", unit).against("Recorded", unit),
            parts,
            prediction.recorded(),
            prediction.modelled()),
        scatter(
            Chart.builder(
                    prediction.title() + ": residuals by gate", "Modelled less recorded", unit)
                .against("Gate", "%"),
            parts,
            row -> 100 * row.gate(),
            residual),
        scatter(
            Chart.builder(
                prediction.title() + ": residuals in time", "Modelled less recorded", unit),
            parts,
            row -> (double) row.epochSecond(),
            residual));
  }

  private static Chart scatter(
      Chart.Builder chart,
      Split.Parts parts,
      ToDoubleFunction<UnitRow> x,
      ToDoubleFunction<UnitRow> y) {
    for (List<UnitRow> rows : List.of(parts.fitted(), parts.heldOut())) {
      if (!rows.isEmpty()) {
        chart.add(
            Plots.points(
                rows.equals(parts.fitted()) ? "fitted" : "held out",
                Plots.sample(rows.size()),
                row -> x.applyAsDouble(rows.get(row)),
                row -> y.applyAsDouble(rows.get(row))));
      }
    }
    return chart.build();
  }

  private static String suffix(Dimension dimension) {
    return dimension == Dimension.FLOW ? "_m3s" : "_mw";
  }
}
