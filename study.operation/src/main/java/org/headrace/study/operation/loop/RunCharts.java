package org.headrace.study.operation.loop;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.headrace.api.Dimension;
import org.headrace.api.audit.Breach;
import org.headrace.api.result.Block;
import org.headrace.api.result.Chart;
import org.headrace.api.result.Table;
import org.headrace.api.result.Trace;
import org.headrace.api.river.Limit;
import org.headrace.api.river.Plant;
import org.headrace.api.river.Quantity;
import org.headrace.api.river.Trajectory;
import org.headrace.api.series.TimeGrid;
import org.headrace.api.series.Timeline;
import org.headrace.study.operation.forecast.Profile;

/**
 * The charts and tables that a backcast and a schedule both show. Courses are by name, and share a
 * river.
 */
public final class RunCharts {
  private static final int MOST_BREACHES_SHOWN = 200;

  private RunCharts() {}

  /** One chart for each plant, with the courses overlaid and the limits dashed. */
  public static List<Chart> byPlant(
      Map<String, Trajectory> courses, Quantity quantity, String axis) {
    Trajectory first = courses.values().iterator().next();
    List<Chart> charts = new ArrayList<>();
    for (int plant = 0; plant < first.river().size(); plant++) {
      Plant dam = first.river().plant(plant);
      Chart.Builder chart = Chart.builder(dam.name(), axis, quantity.dimension().symbol());
      for (Map.Entry<String, Trajectory> course : courses.entrySet()) {
        double[] values = course.getValue().get(plant, quantity);
        chart.add(
            Trace.of(
                course.getKey(),
                quantity.isLevel() ? Trace.Style.LINE : Trace.Style.STEPS,
                course.getValue().grid(),
                values));
      }
      addLimits(chart, first.grid(), dam.limit(quantity));
      charts.add(chart.build());
    }
    return charts;
  }

  public static void addLimits(Chart.Builder chart, TimeGrid grid, Limit limit) {
    addLimit(chart, "min", grid, limit::min);
    addLimit(chart, "max", grid, limit::max);
  }

  /** An infinite limit is none, and nor is a least flow of zero. */
  private static void addLimit(Chart.Builder chart, String name, TimeGrid grid, Timeline limit) {
    double[] values =
        IntStream.rangeClosed(0, grid.steps())
            .mapToDouble(k -> limit.at(grid.epochSecond(k)))
            .map(value -> Double.isFinite(value) ? value : Double.NaN)
            .toArray();
    if (Arrays.stream(values).noneMatch(value -> Math.abs(value) > 0)) {
      return;
    }
    // Most limits never change, and a long run has many stamps.
    boolean steady = Arrays.stream(values).allMatch(value -> value == values[0]);
    TimeGrid shown =
        steady ? TimeGrid.of(grid.epochSecond(0), grid.epochSecond(grid.steps())) : grid;
    chart.add(Trace.of(name, Trace.Style.LIMIT, shown, Arrays.copyOf(values, shown.steps() + 1)));
  }

  /** Power stacked by plant, against the load if there is one. */
  public static Chart generation(String title, Trajectory course, Profile load) {
    Chart.Builder chart = Chart.builder(title, "Power", "MW");
    for (int plant = course.river().size() - 1; plant >= 0; plant--) {
      if (!course.river().plant(plant).hasTurbines()) {
        continue;
      }
      chart.add(
          Trace.of(
              course.river().plant(plant).id(),
              Trace.Style.STACKED,
              course.grid(),
              course.get(plant, Quantity.POWER)));
    }
    double[] sold = Run.sales(course);
    if (!Arrays.equals(sold, Run.generation(course))) {
      chart.add(Trace.of("net of pumping", Trace.Style.STEPS, course.grid(), sold));
    }
    if (!Double.isNaN(load.values()[0])) {
      chart.add(Trace.of("load", Trace.Style.LIMIT, load.grid(), load.values()));
    }
    return chart.build();
  }

  /** A sentence on the runs that have no breach, and a table for each of the others. */
  public static List<Block> breaches(Map<String, List<Breach>> byRun) {
    List<Block> blocks = new ArrayList<>();
    List<String> clean = new ArrayList<>();
    byRun.forEach(
        (name, breaches) -> {
          if (breaches.isEmpty()) {
            clean.add(name);
          } else {
            blocks.add(breachTable(name, breaches));
          }
        });
    if (!clean.isEmpty()) {
      blocks.add(
          0, new Block.Paragraph("Every limit was kept by: " + String.join(", ", clean) + "."));
    }
    return blocks;
  }

  private static Table breachTable(String name, List<Breach> breaches) {
    String cut =
        breaches.size() > MOST_BREACHES_SHOWN
            ? " (the first "
                + MOST_BREACHES_SHOWN
                + " of "
                + breaches.size()
                + "; summary.json has all)"
            : "";
    Table.Builder table =
        Table.builder("Breaches of " + name + cut)
            .column("Plant")
            .column("Limit")
            .column("From")
            .column("Length", "h", 2)
            .column("Level", "m", 3)
            .column("Flow", "m3/s", 1)
            .column("Power", "MW", 1);
    breaches.stream()
        .limit(MOST_BREACHES_SHOWN)
        .forEach(
            breach -> {
              table
                  .row(breach.plant())
                  .cell(breach.limit())
                  .cell(breach.from().toString())
                  .cells((double) Duration.between(breach.from(), breach.to()).toSeconds() / 3600);
              for (Dimension column : List.of(Dimension.LENGTH, Dimension.FLOW, Dimension.POWER)) {
                table.cells(breach.dimension() == column ? breach.size() : Double.NaN);
              }
            });
    return table.note("Level, flow or power is the most by which the limit was passed.").build();
  }
}
