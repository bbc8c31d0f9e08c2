package org.headrace.study.calibration;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import org.headrace.api.model.Hpf;
import org.headrace.api.model.Models;
import org.headrace.api.model.Range;
import org.headrace.api.records.Observations;
import org.headrace.api.records.Observations.Column;
import org.headrace.api.result.Block;
import org.headrace.api.result.Chart;
import org.headrace.api.result.Result;
import org.headrace.api.result.Table;
import org.headrace.api.result.Trace;
import org.headrace.api.series.Period;

/** The scores and charts of a study's HPFs. */
final class HpfFindings implements ModelKind<Hpf> {
  private static final List<String> HEAD_BANDS = List.of("low head", "middle head", "high head");

  @Override
  public String title() {
    return "HPF";
  }

  @Override
  public String unit() {
    return "MW";
  }

  @Override
  public Column response() {
    return Column.POWER;
  }

  @Override
  public Observations select(Models models, int plant, Period period) {
    return models.hpfRows(plant, period);
  }

  @Override
  public double predict(Hpf model, Observations rows, int row) {
    return model.power(rows.get(Column.TURBINE, row), rows.head(row));
  }

  @Override
  public boolean covers(Hpf model, Observations rows, int row) {
    return model.covers(rows.get(Column.TURBINE, row), rows.head(row));
  }

  @Override
  public void addScores(List<Comparison<Hpf>> plants, Result.Builder result) {
    Table.Builder table =
        Comparison.table("HPFs, scored on the validation period", "MW", 2)
            .column("Rows in range", "", 0)
            .column("RMSE in range", "MW", 2);
    for (Comparison<Hpf> plant : plants) {
      IntPredicate inRange =
          row ->
              plant.entries().stream().allMatch(entry -> covers(entry.model(), plant.rows(), row));
      for (Comparison.Entry<Hpf> entry : plant.entries()) {
        Score within = Score.of(entry.modelled(), plant.recorded(), inRange);
        plant.addRow(table, entry).cells(within.rows(), within.rmse());
        result.figure(
            plant
                .figures(entry, "mw")
                .with("rows_in_range", within.rows())
                .with("rmse_in_range_mw", within.rmse()),
            "plants",
            plant.plant(),
            "hpf",
            entry.name());
      }
    }
    result.table(table.build());
  }

  @Override
  public List<Block> charts(Comparison<Hpf> plant) {
    Observations rows = plant.rows();
    int[] sample = Plots.sample(rows.size());
    IntToDoubleFunction flow = row -> rows.get(Column.TURBINE, row);
    Range flows = Range.of(rows.size(), flow);
    int[] byHead =
        Arrays.stream(sample)
            .boxed()
            .sorted(Comparator.comparingDouble(rows::head))
            .mapToInt(Integer::intValue)
            .toArray();
    List<Block> charts = new ArrayList<>();
    for (Comparison.Entry<Hpf> entry : plant.entries()) {
      charts.add(overFlowAndHead(entry, plant, byHead, new Range(0, flows.max())));
    }
    double head = rows.head(byHead[byHead.length / 2]);
    Chart.Builder efficiency =
        Chart.builder("Efficiency, with the models at the median head", "Efficiency", "")
            .against("Turbine flow", "m3/s")
            .add(
                Plots.points(
                    "history",
                    sample,
                    flow,
                    row ->
                        plant.recorded()[row]
                            / (Hpf.WATER_POWER * flow.applyAsDouble(row) * rows.head(row))));
    for (Comparison.Entry<Hpf> entry : plant.entries()) {
      efficiency.add(
          Plots.curve(
              entry.name(),
              flows,
              turbine -> entry.model().power(turbine, head) / (Hpf.WATER_POWER * turbine * head)));
    }
    charts.add(efficiency.build());
    charts.add(
        plant.residuals(
            Chart.builder("Power residuals by head", "Modelled less recorded", "MW")
                .against("Head", "m"),
            sample,
            rows::head));
    charts.add(
        plant.residuals(
            Chart.builder("Power residuals in time", "Modelled less recorded", "MW"),
            sample,
            row -> (double) rows.epochSecond(row)));
    return charts;
  }

  /** The rows in three bands of head, each with the model's curve at its median head. */
  private static Chart overFlowAndHead(
      Comparison.Entry<Hpf> entry, Comparison<Hpf> plant, int[] byHead, Range flows) {
    Observations rows = plant.rows();
    List<Trace> traces = new ArrayList<>();
    List<String> heads = new ArrayList<>();
    for (int band = 0; band < HEAD_BANDS.size(); band++) {
      int[] inBand =
          Arrays.copyOfRange(
              byHead,
              band * byHead.length / HEAD_BANDS.size(),
              (band + 1) * byHead.length / HEAD_BANDS.size());
      if (inBand.length > 0) {
        double head = rows.head(inBand[inBand.length / 2]);
        heads.add(String.format(Locale.ROOT, "%.1f", head));
        traces.add(
            Plots.points(
                HEAD_BANDS.get(band),
                inBand,
                row -> rows.get(Column.TURBINE, row),
                row -> plant.recorded()[row]));
        traces.add(
            Plots.curve(HEAD_BANDS.get(band), flows, flow -> entry.model().power(flow, head)));
      }
    }
    Chart.Builder chart =
        Chart.builder(
                entry.name() + ", at heads of " + String.join(", ", heads) + " m", "Power", "MW")
            .against("Turbine flow", "m3/s");
    traces.forEach(chart::add);
    return chart.build();
  }
}
