package org.headrace.report;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.headrace.api.option.Node;
import org.headrace.api.option.Settings;
import org.headrace.api.result.Block;
import org.headrace.api.result.Chart;
import org.headrace.api.result.Result;
import org.headrace.api.result.Table;
import org.headrace.api.result.Trace;
import org.headrace.api.result.Trace.Style;
import org.headrace.api.river.Limit;
import org.headrace.api.river.Plant;
import org.headrace.api.river.Pool;
import org.headrace.api.river.Quantity;
import org.headrace.api.river.River;
import org.headrace.api.series.Period;
import org.headrace.api.series.TimeGrid;
import org.headrace.testkit.TestServices;

/** Synthetic results, and the means to write them. */
final class Samples {
  static final String MARKUP = "</script><img src=x onerror=\"document.title='run'\">&amp;";

  /** Midnight in the Pacific zone, the day before daylight time began. */
  static final Instant START = Instant.parse("2013-03-09T08:00:00Z");

  static final TimeGrid DAYS = grid(Duration.ofDays(3), Duration.ofMinutes(10));
  static final Node PROVENANCE =
      Node.map()
          .with("format", 1)
          .with("study", Node.map().with("study", "sample").with("name", MARKUP))
          .with("inputs", Node.map().with("records.csv", "ab".repeat(32)))
          .with("bundles", Node.map().with("org.headrace.report", "1.0.0"))
          .with("notes", Node.list(List.of(Node.of("Filled 2 gaps at " + MARKUP))))
          .with("warnings", Node.list(List.of(Node.of("The gauge is stuck."))));

  private Samples() {}

  static TimeGrid grid(Duration length, Duration step) {
    return TimeGrid.regular(new Period(START, START.plus(length)), step);
  }

  static Settings study(Node keys) {
    return Settings.read(new ResultReporter().options(), keys, TestServices.of());
  }

  static void write(Result result, Node keys, Path folder) throws IOException {
    new ResultReporter().write(result, study(keys), PROVENANCE, TestServices.of(), folder);
  }

  /** A daily cycle, with one value for each step. */
  static double[] wave(TimeGrid grid, double mean, double swing) {
    return IntStream.range(0, grid.steps())
        .mapToDouble(k -> mean + swing * Math.sin(2 * Math.PI * grid.epochSecond(k) / 86_400))
        .toArray();
  }

  /** Two plants that meet in a third, which flows on to a fourth. */
  static River confluence() {
    Plant.Builder upper =
        Plant.builder("A")
            .name("Upper Falls")
            .pool(Pool.ofArea(30e6))
            .limit(Quantity.FOREBAY, Limit.between(304.8, 307.848))
            .limit(Quantity.POWER, Limit.between(0, 620));
    return River.of(
        "Synthetic river",
        List.of(
            upper.downstream("C", Duration.ofMinutes(45)).build(),
            Plant.builder("B").name(MARKUP).downstream("C", Duration.ofHours(3)).build(),
            Plant.builder("C").downstream("D", Duration.ZERO).build(),
            Plant.builder("D").build()));
  }

  /** Every kind of block, axis and trace. */
  static Result everything() {
    Table comparison =
        Table.builder("Comparison")
            .column("Formulation")
            .column("Mean outflow", "m3/s", 0)
            .note(MARKUP)
            .row("history")
            .cells(2831.68)
            .row(MARKUP)
            .cells(Double.NaN)
            .build();
    Table.Builder breaches =
        Table.builder("Breaches").column("Plant").column("From").column("By", "m", 2);
    for (int i = 0; i < 600; i++) {
      breaches.row("P" + i).cell(START.plusSeconds(i * 60L).toString()).cells(i * 7 % 600 / 10.0);
    }
    return Result.builder(MARKUP)
        .headline("Synthetic results for " + MARKUP)
        .table(comparison)
        .failure(MARKUP + " ran dry.")
        .section("River", List.of(new Block.Sketch(confluence()), new Block.Paragraph(MARKUP)))
        .section("In time", inTime())
        .section(MARKUP, againstOtherAxes())
        .section(
            "Breaches", List.of(breaches.build(), Table.builder("Empty").column("Plant").build()))
        .build();
  }

  private static List<Chart> inTime() {
    double[] gappy = wave(DAYS, 304.8, 0.5);
    Arrays.fill(gappy, 100, 130, Double.NaN);
    Trace lower = Trace.of("", Style.LINE, DAYS, wave(DAYS, 2000, 500));
    Trace upper = Trace.of("", Style.LINE, DAYS, wave(DAYS, 3000, 900));
    return List.of(
        Chart.builder("Levels", "Forebay", "m")
            .add(Trace.of("history", Style.LINE, DAYS, gappy))
            .add(Trace.of(MARKUP, Style.LINE, DAYS, wave(DAYS, 305, -0.3)))
            .add(Trace.of("max", Style.LIMIT, DAYS, wave(DAYS, 305.5, 0)))
            .add(Trace.of("min", Style.LIMIT, DAYS, wave(DAYS, 250, 0)))
            .build(),
        Chart.builder("Flows", "Outflow", "m3/s")
            .add(Trace.band("range", lower.x(), lower.y(), upper.y()))
            .add(
                Trace.of(
                    "plan",
                    Style.STEPS,
                    grid(Duration.ofDays(3), Duration.ofDays(1)),
                    new double[] {2000, 3000, 2500}))
            .build(),
        Chart.builder("Generation", "Power", "MW")
            .add(Trace.of("A", Style.STACKED, DAYS, wave(DAYS, 400, 100)))
            .add(Trace.of("C", Style.STACKED, DAYS, wave(DAYS, 300, 200)))
            .add(Trace.of("load", Style.LIMIT, DAYS, wave(DAYS, 700, 300)))
            .build());
  }

  private static List<Chart> againstOtherAxes() {
    Random random = new Random(1);
    double[] flows = random.doubles(500, 1000, 5000).toArray();
    double[] levels =
        Arrays.stream(flows).map(flow -> 200 + flow / 2000 + random.nextGaussian() / 5).toArray();
    double[] places = {0, 1, 2};
    return List.of(
        Chart.builder("Ramping", "Ramping", "MW/h")
            .across("Plant", List.of("Upper Falls", MARKUP, "C"))
            .add(Trace.of("history", Style.BARS, places, new double[] {40, 25, Double.NaN}))
            .add(Trace.of(MARKUP, Style.BARS, places, new double[] {30, -5, 12}))
            .build(),
        Chart.builder("Fit", "Tailwater", "m")
            .against("Outflow", "m3/s")
            .add(Trace.of("records", Style.POINTS, flows, levels))
            .add(
                Trace.of("fit", Style.LINE, new double[] {1000, 5000}, new double[] {200.5, 202.5}))
            .build(),
        Chart.builder("Twins", "Spill", "m3/s")
            .add(Trace.of("history", Style.LINE, DAYS, wave(DAYS, 50, 10)))
            .add(Trace.of("plan", Style.LINE, DAYS, wave(DAYS, 50, 10)))
            .build(),
        Chart.builder("Nothing", "Spill", "m3/s")
            .add(Trace.of("none", Style.LINE, new double[0], new double[0]))
            .build());
  }
}
