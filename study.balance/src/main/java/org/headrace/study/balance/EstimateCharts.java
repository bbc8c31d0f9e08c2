package org.headrace.study.balance;

import java.util.List;
import org.headrace.api.result.Block;
import org.headrace.api.result.Chart;
import org.headrace.api.result.Trace;
import org.headrace.api.river.Pool;
import org.headrace.api.river.Quantity;
import org.headrace.api.river.River;
import org.headrace.api.river.Trajectory;

/** The sections of an {@code estimate} report that have a chart for each plant. */
final class EstimateCharts {
  private static final double HM3 = 1e6;

  private final Trajectory measured;
  private final Reconciliation uncorrected;
  private final List<Reconciliation> estimates;
  private final River river;
  private final Plots plots;

  EstimateCharts(Reconciliation uncorrected, List<Reconciliation> estimates) {
    this.uncorrected = uncorrected;
    this.estimates = estimates;
    measured = uncorrected.measured();
    river = measured.river();
    plots = new Plots(measured.grid());
  }

  List<Block> levels() {
    return plots.section(
        "The measured level (history), and the levels that the flows give before and after correction."
            + " Click a name in a legend to hide it.",
        river,
        plant -> {
          Chart.Builder chart = chart(plant, "Forebay", "m");
          chart.add(level("history", measured, plant));
          chart.add(level(uncorrected.name(), uncorrected.reconciled(), plant));
          estimates.forEach(each -> chart.add(level(each.name(), each.reconciled(), plant)));
          return chart.build();
        });
  }

  List<Block> errors() {
    return plots.section(
        "The corrected level less the measured one: what the hydraulics still cannot explain.",
        river,
        plant -> {
          Chart.Builder chart = chart(plant, "Error", "m");
          estimates.forEach(
              each -> chart.add(plots.line(each.name(), each.change(plant, Quantity.FOREBAY))));
          return chart.build();
        });
  }

  List<Block> differences() {
    return plots.section(
        "The difference function (history) is the water that the recorded flows leave in a pool"
            + " beyond what its level shows. Each fit is the part that the corrections account for.",
        river,
        plant -> {
          Chart.Builder chart = chart(plant, "Volume", "hm3");
          chart.add(surplus("history", measured, plant));
          estimates.forEach(each -> chart.add(surplus(each.name(), each.reconciled(), plant)));
          return chart.build();
        });
  }

  List<Block> corrections() {
    return plots.section(
        "The flow added to each record: to the outflow, or where so named to the local inflow.",
        river,
        plant -> {
          Chart.Builder chart = chart(plant, "Correction", "m3/s");
          for (Reconciliation each : estimates) {
            boolean inflow = each.corrects(plant, Quantity.INFLOW);
            if (inflow) {
              chart.add(plots.steps(each.name() + ", inflow", each.change(plant, Quantity.INFLOW)));
            }
            if (!inflow || each.corrects(plant, Quantity.OUTFLOW)) {
              chart.add(plots.steps(each.name(), each.change(plant, Quantity.OUTFLOW)));
            }
          }
          return chart.build();
        });
  }

  List<Block> outflows() {
    return plots.section(
        "A sound correction leaves the shape of the recorded outflow (history) as it was.",
        river,
        plant -> {
          Chart.Builder chart = chart(plant, "Outflow", "m3/s");
          chart.add(outflow("history", measured, plant));
          estimates.forEach(each -> chart.add(outflow(each.name(), each.reconciled(), plant)));
          return chart.build();
        });
  }

  private Chart.Builder chart(int plant, String quantity, String unit) {
    return Chart.builder(river.plant(plant).name(), quantity, unit);
  }

  private Trace level(String name, Trajectory course, int plant) {
    double[] level = course.get(plant, Quantity.FOREBAY);
    return plots.line(name, stamp -> level[stamp]);
  }

  private Trace outflow(String name, Trajectory course, int plant) {
    double[] outflow = course.get(plant, Quantity.OUTFLOW);
    return plots.steps(name, step -> outflow[step]);
  }

  /** The volume that the uncorrected flows leave in a pool, above its volume on this course. */
  private Trace surplus(String name, Trajectory course, int plant) {
    Pool pool = river.plant(plant).pool();
    double[] adrift = uncorrected.reconciled().get(plant, Quantity.FOREBAY);
    double[] level = course.get(plant, Quantity.FOREBAY);
    return plots.line(
        name, stamp -> (pool.volume(adrift[stamp]) - pool.volume(level[stamp])) / HM3);
  }
}
