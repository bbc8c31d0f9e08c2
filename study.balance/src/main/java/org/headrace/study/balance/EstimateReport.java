package org.headrace.study.balance;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.headrace.api.option.Node;
import org.headrace.api.result.Block;
import org.headrace.api.result.Result;
import org.headrace.api.result.Table;
import org.headrace.api.river.Quantity;
import org.headrace.api.river.River;
import org.headrace.api.river.Trajectory;

/** The tables and figures of an {@code estimate} study. */
final class EstimateReport {
  private static final double CM = 0.01;
  private static final double MM = 0.001;

  private final Reconciliation uncorrected;
  private final List<Reconciliation> estimates;
  private final River river;

  /** Takes the records, the levels that their flows give as they are, and the answers. */
  EstimateReport(Trajectory measured, Trajectory routed, List<Reconciliation> estimates) {
    this.uncorrected = new Reconciliation("uncorrected", measured, routed);
    this.estimates = estimates;
    river = measured.river();
  }

  Result.Builder result() {
    Result.Builder result = Result.builder(river.name() + ": reconciled records");
    List<Reconciliation> all = new ArrayList<>(estimates);
    if (estimates.stream().allMatch(this::correctsAnything)) {
      all.add(0, uncorrected);
    }
    result.headline(headline());
    result.table(
        table("Forebay RMSE", "cm", 1, all, each -> plant -> each.forebayRmse(plant) / CM));
    result.table(
        table("Level error at the end", "mm", 1, all, each -> plant -> each.endError(plant) / MM));
    result.table(corrections("Mean correction to outflow", Quantity.OUTFLOW));
    EstimateCharts charts = new EstimateCharts(uncorrected, estimates);
    result.section("Levels", charts.levels());
    result.section("Level errors", charts.errors());
    result.section("Difference functions", charts.differences());
    List<Block> blocks = new ArrayList<>(charts.corrections());
    blocks.add(corrections("Mean correction to local inflow", Quantity.INFLOW));
    result.section("Corrections", blocks);
    blocks = new ArrayList<>(charts.outflows());
    blocks.add(
        table("Ramping, corrected over recorded", "", 2, estimates, each -> each::rampingRatio));
    result.section("Outflows", blocks);
    estimates.forEach(estimate -> addFigures(estimate, result));
    return result;
  }

  private boolean correctsAnything(Reconciliation estimate) {
    return IntStream.range(0, river.size())
        .anyMatch(
            plant ->
                estimate.corrects(plant, Quantity.OUTFLOW)
                    || estimate.corrects(plant, Quantity.INFLOW));
  }

  private String headline() {
    int adrift = worstPlant(uncorrected);
    Reconciliation best =
        estimates.stream()
            .min(
                Comparator.comparingDouble(
                    each -> Math.rint(each.forebayRmse(worstPlant(each)) / MM)))
            .orElseThrow();
    return String.format(
        Locale.ROOT,
        "As recorded, the flows miss the level of %s by %.1f cm RMSE. With '%s', every pool is"
            + " within %.1f cm%s.",
        river.plant(adrift).name(),
        uncorrected.forebayRmse(adrift) / CM,
        best.name(),
        best.forebayRmse(worstPlant(best)) / CM,
        estimates.size() > 1 ? "; no other tracks closer" : "");
  }

  private int worstPlant(Reconciliation estimate) {
    double[] errors = IntStream.range(0, river.size()).mapToDouble(estimate::forebayRmse).toArray();
    return IntStream.range(0, errors.length)
        .reduce((worst, plant) -> errors[plant] > errors[worst] ? plant : worst)
        .orElseThrow();
  }

  private Table corrections(String title, Quantity flow) {
    return table(title, "m3/s", 1, estimates, each -> plant -> each.meanCorrection(plant, flow));
  }

  /** A row for each estimator, and a column for each plant. */
  private Table table(
      String title,
      String unit,
      int decimals,
      List<Reconciliation> rows,
      Function<Reconciliation, IntToDoubleFunction> score) {
    Table.Builder table = Table.builder(title).column("Estimator");
    river.plants().forEach(plant -> table.column(plant.id(), unit, decimals));
    for (Reconciliation row : rows) {
      table
          .row(row.name())
          .cells(IntStream.range(0, river.size()).mapToDouble(score.apply(row)).toArray());
    }
    return table.build();
  }

  private void addFigures(Reconciliation estimate, Result.Builder result) {
    result.series(estimate.name(), estimate.reconciled().columns());
    for (int plant = 0; plant < river.size(); plant++) {
      Node figures =
          Node.map()
              .with("forebay_rmse_m", estimate.forebayRmse(plant))
              .with("end_error_m", estimate.endError(plant))
              .with("mean_bias_m3s", estimate.meanCorrection(plant, Quantity.OUTFLOW))
              .with("mean_inflow_bias_m3s", estimate.meanCorrection(plant, Quantity.INFLOW))
              .with("ramping_ratio", estimate.rampingRatio(plant));
      result.figure(figures, "estimators", estimate.name(), "plants", river.plant(plant).id());
    }
  }
}
