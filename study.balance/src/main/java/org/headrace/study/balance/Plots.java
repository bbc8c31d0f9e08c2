package org.headrace.study.balance;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.headrace.api.result.Block;
import org.headrace.api.result.Chart;
import org.headrace.api.result.Trace;
import org.headrace.api.river.Limit;
import org.headrace.api.river.Plant;
import org.headrace.api.river.Quantity;
import org.headrace.api.river.River;
import org.headrace.api.series.TimeGrid;
import org.headrace.api.series.Timeline;

/** Traces over one grid. A long run is sampled, since whole copies of it would fill the memory. */
final class Plots {
  private static final int MAX_POINTS = 20_000;

  private final TimeGrid grid;
  private final int stride;
  private final int[] stamps;
  private final double[] times;

  Plots(TimeGrid grid) {
    this.grid = grid;
    stride = (grid.steps() - 1) / MAX_POINTS + 1;
    stamps =
        IntStream.rangeClosed(0, (grid.steps() - 1) / stride + 1)
            .map(point -> Math.min(grid.steps(), point * stride))
            .toArray();
    times = Arrays.stream(stamps).mapToDouble(stamp -> (double) grid.epochSecond(stamp)).toArray();
  }

  /** A line through a value at each stamp. */
  Trace line(String name, IntToDoubleFunction byStamp) {
    return trace(name, Trace.Style.LINE, byStamp);
  }

  /** Steps through a value for each step. */
  Trace steps(String name, IntToDoubleFunction byStep) {
    return trace(
        name, Trace.Style.STEPS, stamp -> byStep.applyAsDouble(Math.min(stamp, grid.steps() - 1)));
  }

  /** A chart of a plant's forebay that holds its limits. */
  Chart.Builder forebay(Plant plant) {
    Chart.Builder chart = Chart.builder(plant.name(), "Forebay", "m");
    Limit limit = plant.limit(Quantity.FOREBAY);
    for (Timeline bound : List.<Timeline>of(limit::min, limit::max)) {
      Trace trace =
          trace(
              "limit",
              Trace.Style.LIMIT,
              stamp -> {
                double level = bound.at(grid.epochSecond(stamp));
                return Double.isFinite(level) ? level : Double.NaN;
              });
      if (Arrays.stream(trace.y()).anyMatch(Double::isFinite)) {
        chart.add(trace);
      }
    }
    return chart;
  }

  /** A section's blocks: its introduction, then a chart for each plant. */
  List<Block> section(String introduction, River river, IntFunction<Chart> chart) {
    String sampled =
        stride == 1 ? "" : " One step in " + stride + " is drawn; the series files have them all.";
    List<Block> blocks = new ArrayList<>(List.of(new Block.Paragraph(introduction + sampled)));
    IntStream.range(0, river.size()).mapToObj(chart).forEach(blocks::add);
    return blocks;
  }

  private Trace trace(String name, Trace.Style style, IntToDoubleFunction byStamp) {
    return Trace.of(name, style, times, Arrays.stream(stamps).mapToDouble(byStamp).toArray());
  }
}
