package org.headrace.study.season.report;

import java.time.Month;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.headrace.api.inflow.InflowStatistics;
import org.headrace.api.inflow.MonthlyFlows;
import org.headrace.api.result.Block;
import org.headrace.api.result.Chart;
import org.headrace.api.result.Table;
import org.headrace.api.result.Trace;
import org.headrace.study.season.input.Calendar;
import org.headrace.study.season.input.Setup;
import org.headrace.study.season.input.Words;
import org.headrace.study.season.score.Spread;

/** Sets the replicates that were planned on beside the record that they were drawn from. */
final class InflowReport {
  private final Setup setup;
  private final List<Month> months;
  private final InflowStatistics record;
  private final InflowStatistics drawn;

  InflowReport(Setup setup) {
    this.setup = setup;
    months = IntStream.range(0, Calendar.YEAR).mapToObj(setup.calendar()::month).toList();
    record =
        setup
            .record()
            .history()
            .map(history -> InflowStatistics.of(List.of(history)))
            .orElseGet(setup.record()::statistics);
    drawn = InflowStatistics.of(setup.plannedOn());
  }

  List<Block> blocks() {
    int[] sites =
        IntStream.range(0, record.sites())
            .filter(site -> months.stream().anyMatch(month -> record.mean(site, month) != 0))
            .toArray();
    List<Block> blocks = new ArrayList<>();
    blocks.add(
        new Block.Paragraph(
            Fan.LEGEND
                + (setup.record().history().isPresent()
                    ? " History is the years on record."
                    : " History is the given mean, and one deviation either side.")
                + " Persistence is the correlation with the month before."));
    Arrays.stream(sites).forEach(site -> blocks.add(chart(site)));
    for (int i = 0; i < sites.length; i++) {
      blocks.add(table(sites[i], sites[Math.max(0, i - 1)]));
    }
    return blocks;
  }

  private Chart chart(int site) {
    double[] x = IntStream.range(0, months.size()).asDoubleStream().toArray();
    Chart.Builder chart =
        Chart.builder(setup.river().plant(site).name() + " local inflow", "Inflow", "m3/s")
            .across(
                "Month", months.stream().map(month -> Words.name(month).substring(0, 3)).toList());
    Optional<MonthlyFlows> history = setup.record().history();
    if (history.isPresent()) {
      Fan.add(chart, "history", x, step -> flows(List.of(history.get()), site, months.get(step)));
    } else {
      chart
          .add(Trace.band("history", x, given(site, -1), given(site, 1)))
          .add(Trace.of("history", Trace.Style.LINE, x, given(site, 0)));
    }
    return Fan.add(chart, "replicates", x, step -> flows(setup.plannedOn(), site, months.get(step)))
        .build();
  }

  private double[] given(int site, int deviations) {
    return months.stream()
        .mapToDouble(month -> record.mean(site, month) + deviations * record.deviation(site, month))
        .toArray();
  }

  private static Spread flows(List<MonthlyFlows> runs, int site, Month month) {
    List<Double> flows = new ArrayList<>();
    for (MonthlyFlows run : runs) {
      IntStream.range(0, run.months())
          .filter(step -> run.month(step) == month && !Double.isNaN(run.flow(site, step)))
          .forEach(step -> flows.add(run.flow(site, step)));
    }
    return Spread.of(flows, flow -> flow);
  }

  private Table table(int site, int other) {
    Table.Builder table =
        Table.builder(setup.river().plant(site).name() + ": the record, then the replicates")
            .column("Month");
    table
        .column("Mean", "m3/s", 1)
        .column("Drawn", "m3/s", 1)
        .column("Deviation", "m3/s", 1)
        .column("Drawn", "m3/s", 1);
    table.column("Persistence", "", 2).column("Drawn", "", 2);
    if (other != site) {
      table
          .column("Correlation with " + setup.river().plant(other).name(), "", 2)
          .column("Drawn", "", 2);
    }
    for (Month month : months) {
      table
          .row(Words.name(month))
          .cells(record.mean(site, month), drawn.mean(site, month))
          .cells(record.deviation(site, month), drawn.deviation(site, month))
          .cells(record.persistence(site, month), drawn.persistence(site, month));
      if (other != site) {
        table.cells(record.correlation(site, other, month), drawn.correlation(site, other, month));
      }
    }
    return table.build();
  }
}
