package org.headrace.report.chart;

import java.time.Instant;
import java.time.ZoneId;
import java.time.zone.ZoneOffsetTransition;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.headrace.api.option.Node;
import org.headrace.api.result.Chart;
import org.headrace.api.result.Trace;
import org.headrace.report.text.Display;
import org.headrace.report.text.ShownUnit;

/** All the charts of a report, as the tree that the page's scripts draw from. */
public final class ChartData {
  /**
   * The points in one page. At up to 11 bytes each, a browser reads them in well under a second.
   */
  private static final int PAGE_POINTS = 1_000_000;

  /** A leap year of hours is drawn whole if the page has room. */
  private static final int MOST_PER_TRACE = 9_000;

  /** Two points for each pixel of a chart of usual width. */
  private static final int FEWEST_PER_TRACE = 1_200;

  private final List<Chart> charts;
  private final Palette palette;
  private final int limit;
  private final DoubleSummaryStatistics times = new DoubleSummaryStatistics();

  public ChartData(List<Chart> charts) {
    this.charts = charts;
    palette = new Palette(charts);
    long longTraces =
        charts.stream()
            .flatMap(chart -> chart.traces().stream())
            .filter(
                trace -> trace.x().length > FEWEST_PER_TRACE && trace.style() != Trace.Style.LIMIT)
            .count();
    limit =
        (int)
            Math.max(
                FEWEST_PER_TRACE, Math.min(MOST_PER_TRACE, PAGE_POINTS / Math.max(1, longTraces)));
    charts.stream()
        .filter(chart -> chart.x().isEmpty())
        .flatMap(chart -> chart.traces().stream().map(Trace::x))
        .filter(x -> x.length > 0)
        .flatMapToDouble(x -> DoubleStream.of(x[0], x[x.length - 1]))
        .filter(Double::isFinite)
        .forEach(times);
  }

  public Palette palette() {
    return palette;
  }

  /** The first time on any chart. */
  public Optional<Instant> start() {
    return times.getCount() == 0
        ? Optional.empty()
        : Optional.of(Instant.ofEpochSecond((long) times.getMin()));
  }

  public Node tree(Display display) {
    Packing packing = new Packing();
    return Node.map()
        .with(
            "zone",
            Node.map().with("name", display.zoneName()).with("offsets", offsets(display.zone())))
        .with("charts", Node.list(charts.stream().map(chart -> chart(chart, packing)).toList()))
        .with("arrays", packing.arrays());
  }

  /** Pairs of an epoch second and the zone's offset from then on, in seconds. */
  private Node offsets(ZoneId zone) {
    Instant from = start().orElse(Instant.EPOCH);
    List<Node> offsets = new ArrayList<>();
    offsets.add(
        Node.list(
            (double) from.getEpochSecond(), zone.getRules().getOffset(from).getTotalSeconds()));
    ZoneOffsetTransition change = zone.getRules().nextTransition(from);
    while (change != null && (double) change.toEpochSecond() <= times.getMax()) {
      offsets.add(
          Node.list((double) change.toEpochSecond(), change.getOffsetAfter().getTotalSeconds()));
      change = zone.getRules().nextTransition(change.getInstant());
    }
    return Node.list(offsets);
  }

  private Node chart(Chart chart, Packing packing) {
    List<Trace> layers =
        chart.traces().stream().filter(trace -> trace.style() == Trace.Style.STACKED).toList();
    Iterator<Points> stack = Points.stack(layers, limit).iterator();
    List<Node> traces = new ArrayList<>();
    boolean thinned = false;
    for (Trace trace : chart.traces()) {
      Points points = trace.style() == Trace.Style.STACKED ? stack.next() : Points.of(trace, limit);
      thinned |= points.thinned();
      traces.add(trace(trace, points, packing));
    }
    Node described =
        Node.map()
            .with("y", axis(chart.y()))
            .with("categories", Node.list(chart.categories().stream().map(Node::of).toList()))
            .with("thinned", Node.of(thinned))
            .with("traces", Node.list(traces));
    return chart.x().map(x -> described.with("x", axis(x))).orElse(described);
  }

  private Node trace(Trace trace, Points points, Packing packing) {
    Node described =
        Node.map()
            .with("name", trace.name())
            .with("style", trace.style().name().toLowerCase(Locale.ROOT))
            .with("colour", palette.of(trace))
            .with("x", packing.positions(points.x()))
            .with("y", packing.values(points.y()));
    return trace.style() == Trace.Style.BAND
        ? described.with("upper", packing.values(points.upper()))
        : described;
  }

  private static Node axis(Chart.Axis axis) {
    return Node.map()
        .with("title", axis.title())
        .with("si", unit(ShownUnit.asGiven(axis.unit())))
        .with("us", unit(ShownUnit.us(axis.unit())));
  }

  private static Node unit(ShownUnit unit) {
    return Node.map().with("symbol", unit.typeset()).with("factor", unit.factor());
  }
}
