package org.headrace.study.calibration;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.headrace.api.model.Models;
import org.headrace.api.model.Range;
import org.headrace.api.model.Tailrace;
import org.headrace.api.records.Observations;
import org.headrace.api.records.Observations.Column;
import org.headrace.api.result.Block;
import org.headrace.api.result.Chart;
import org.headrace.api.result.Result;
import org.headrace.api.result.Table;
import org.headrace.api.series.Period;

/** The scores and charts of a study's tailraces. */
final class TailraceFindings implements ModelKind<Tailrace> {
  /** Rounds of feedback after which a level has settled, as it has after some minutes of a run. */
  private static final int SETTLING_ROUNDS = 20;

  @Override
  public String title() {
    return "tailrace";
  }

  @Override
  public String unit() {
    return "m";
  }

  @Override
  public Column response() {
    return Column.TAILWATER;
  }

  @Override
  public Observations select(Models models, int plant, Period period) {
    return models.tailraceRows(plant, period);
  }

  @Override
  public double predict(Tailrace model, Observations rows, int row) {
    return model.level(
        rows.get(Column.OUTFLOW, row), rows.get(Column.DOWNSTREAM, row), drop(rows, row));
  }

  @Override
  public void addScores(List<Comparison<Tailrace>> plants, Result.Builder result) {
    Table.Builder table =
        Comparison.table("Tailraces, scored on the validation period", "m", 3)
            .column("Own output", "m", 3)
            .column("Settled", "m", 3);
    for (Comparison<Tailrace> plant : plants) {
      for (Comparison.Entry<Tailrace> entry : plant.entries()) {
        double own = Score.of(fedBack(entry.model(), plant.rows(), 1), plant.recorded()).rmse();
        double settled =
            Score.of(fedBack(entry.model(), plant.rows(), SETTLING_ROUNDS), plant.recorded())
                .rmse();
        boolean feedsBack = own != entry.score().rmse();
        plant
            .addRow(table, entry)
            .cells(feedsBack ? own : Double.NaN, feedsBack ? settled : Double.NaN);
        result.figure(
            plant
                .figures(entry, "m")
                .with("rmse_own_output_m", own)
                .with("rmse_settled_m", settled),
            "plants",
            plant.plant(),
            "tailrace",
            entry.name());
      }
    }
    result.table(table.build());
  }

  @Override
  public List<Block> charts(Comparison<Tailrace> plant) {
    Observations rows = plant.rows();
    int[] sample = Plots.sample(rows.size());
    IntToDoubleFunction outflow = row -> rows.get(Column.OUTFLOW, row);
    double pool = Plots.quantile(rows.size(), row -> rows.get(Column.DOWNSTREAM, row), 0.5);
    Chart.Builder fit =
        Chart.builder(
                Double.isNaN(pool)
                    ? "Tailwater"
                    : "Tailwater, with the models at the median pool below",
                "Tailwater",
                "m")
            .against("Outflow", "m3/s")
            .add(Plots.points("history", sample, outflow, row -> plant.recorded()[row]));
    for (Comparison.Entry<Tailrace> entry : plant.entries()) {
      fit.add(
          Plots.curve(
              entry.name(),
              Range.of(rows.size(), outflow),
              flow -> settle(entry.model(), flow, pool, 0, SETTLING_ROUNDS)));
    }
    List<Block> charts = new ArrayList<>(List.of(fit.build()));
    charts.add(
        plant.residuals(
            Chart.builder("Tailwater residuals by outflow", "Modelled less recorded", "m")
                .against("Outflow", "m3/s"),
            sample,
            outflow));
    charts.add(
        plant.residuals(
            Chart.builder("Tailwater residuals in time", "Modelled less recorded", "m"),
            sample,
            row -> (double) rows.epochSecond(row)));
    for (Comparison.Entry<Tailrace> entry : plant.entries()) {
      ramp(entry, rows, Plots.quantile(rows.size(), outflow, 0.5), pool).ifPresent(charts::add);
    }
    return charts;
  }

  /** The blend of a model that depends on the drop, found from its levels alone. */
  private static Optional<Chart> ramp(
      Comparison.Entry<Tailrace> entry, Observations rows, double outflow, double pool) {
    double[] drops =
        IntStream.range(0, rows.size())
            .mapToDouble(row -> drop(rows, row))
            .filter(Double::isFinite)
            .sorted()
            .toArray();
    if (drops.length == 0) {
      return Optional.empty();
    }
    Range recorded = new Range(drops[0], drops[drops.length - 1]);
    DoubleUnaryOperator level = drop -> entry.model().level(outflow, pool, drop);
    double encroached = level.applyAsDouble(recorded.at(-10));
    double gap = level.applyAsDouble(recorded.at(10)) - encroached;
    if (gap == 0) {
      return Optional.empty();
    }
    return Optional.of(
        Chart.builder(
                "The " + entry.name() + " ramp, at the median outflow", "0 encroached, 1 free", "")
            .against("Earlier drop to the pool below", "m")
            .add(
                Plots.curve(
                    entry.name(), recorded, drop -> (level.applyAsDouble(drop) - encroached) / gap))
            .add(
                Plots.curve(
                    "share of rows below",
                    recorded,
                    drop ->
                        (double) Arrays.stream(drops).filter(each -> each <= drop).count()
                            / drops.length))
            .build());
  }

  /**
   * The levels when the model's own drop, after the first row's, stands in for the recorded one.
   */
  private static double[] fedBack(Tailrace model, Observations rows, int roundsPerRow) {
    double[] levels = new double[rows.size()];
    double drop = drop(rows, 0);
    for (int row = 0; row < rows.size(); row++) {
      double pool = rows.get(Column.DOWNSTREAM, row);
      levels[row] = settle(model, rows.get(Column.OUTFLOW, row), pool, drop, roundsPerRow);
      drop = levels[row] - pool;
    }
    return levels;
  }

  private static double settle(
      Tailrace model, double outflow, double pool, double drop, int rounds) {
    double level = model.level(outflow, pool, drop);
    for (int round = 1; round < rounds; round++) {
      level = model.level(outflow, pool, level - pool);
    }
    return level;
  }

  private static double drop(Observations rows, int row) {
    return rows.get(Column.EARLIER_TAILWATER, row) - rows.get(Column.EARLIER_DOWNSTREAM, row);
  }
}
