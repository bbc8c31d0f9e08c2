package org.headrace.study.calibration;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.headrace.api.model.PlantModel;
import org.headrace.api.option.Node;
import org.headrace.api.records.Observations;
import org.headrace.api.result.Chart;
import org.headrace.api.result.Table;

/**
 * One plant's models of one kind, scored on the same validation rows.
 *
 * @param rows the validation rows for which every model has what it needs
 * @param leftOut how many other rows the validation period has
 */
record Comparison<M extends PlantModel>(
    Observations rows, int leftOut, double[] recorded, List<Entry<M>> entries) {
  /**
   * One model.
   *
   * @param fit its score on the calibration rows that it used
   * @param dropped how many calibration rows it did not use
   */
  record Entry<M>(String name, M model, Score fit, int dropped, double[] modelled, Score score) {
    /** A count of calibration rows; NaN if the model was loaded, and there are none to count. */
    double counted(int rows) {
      return fit.rows() + dropped == 0 ? Double.NaN : rows;
    }
  }

  String plant() {
    return rows.plant().id();
  }

  /** The model with the fewest numbers in it; the first named, if several have as few. */
  Entry<M> simplest() {
    return Collections.min(
        entries, Comparator.comparingInt(entry -> numbers(entry.model().parameters())));
  }

  double ratio(Entry<M> entry) {
    return entry.score().rmse() / simplest().score().rmse();
  }

  /** The figures that every kind has, with keys that end in this unit. */
  Node figures(Entry<M> entry, String unit) {
    return Node.map()
        .with("rmse_" + unit, entry.score().rmse())
        .with("bias_" + unit, entry.score().bias())
        .with("ratio_to_simplest", ratio(entry))
        .with("calibration_rmse_" + unit, entry.fit().rmse())
        .with("rows_used", entry.counted(entry.fit().rows()))
        .with("rows_dropped", entry.counted(entry.dropped()))
        .with("validation_rows", rows.size())
        .with("validation_rows_dropped", leftOut);
  }

  /** The columns that every kind has. */
  static Table.Builder table(String title, String unit, int decimals) {
    return Table.builder(title)
        .column("Plant")
        .column("Model")
        .column("Rows used", "", 0)
        .column("Dropped", "", 0)
        .column("RMSE", unit, decimals)
        .column("Bias", unit, decimals)
        .column("Ratio", "", 2);
  }

  Table.Builder addRow(Table.Builder table, Entry<M> entry) {
    return table
        .row(plant())
        .cell(entry.name())
        .cells(
            entry.counted(entry.fit().rows()),
            entry.counted(entry.dropped()),
            entry.score().rmse(),
            entry.score().bias(),
            ratio(entry));
  }

  /** Each model's residuals in these rows, added to a chart. */
  Chart residuals(Chart.Builder chart, int[] sample, IntToDoubleFunction x) {
    for (Entry<M> entry : entries) {
      chart.add(
          Plots.points(entry.name(), sample, x, row -> entry.modelled()[row] - recorded[row]));
    }
    return chart.build();
  }

  private static int numbers(Node node) {
    return switch (node.shape()) {
      case LIST -> node.items().stream().mapToInt(Comparison::numbers).sum();
      case MAP -> node.entries().values().stream().mapToInt(Comparison::numbers).sum();
      default -> 1;
    };
  }
}
