package org.headrace.io.audit;

import java.time.Instant;
import java.time.ZoneId;
import java.time.zone.ZoneOffsetTransition;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.headrace.api.option.Node;
import org.headrace.api.result.Chart;
import org.headrace.api.result.Trace;
import org.headrace.api.river.Quantity;
import org.headrace.io.records.Column;
import org.headrace.io.text.Limits;
import org.headrace.io.text.Words;

/** Finds a series that runs on another clock than the one that it must follow. */
final class Clocks {
  private static final long HOUR = 3600;

  /** Two days and the daylight-time hours, in seconds. */
  private static final long REACH = 50 * HOUR;

  /** A change of lag this near to a change of the clocks is put down to it, in seconds. */
  private static final long NEAR = 36 * HOUR;

  /** Whose changes of the clocks are tried, besides those of the records' own zone. */
  private static final List<ZoneId> DAYLIGHT_ZONES =
      Stream.of("America/Los_Angeles", "Europe/Paris", "America/Santiago", "Australia/Sydney")
          .map(ZoneId::of)
          .toList();

  /** A quantity's mean between two times. */
  private interface Signal {
    double mean(long from, long to);
  }

  private final Site site;
  private final List<Finding> findings = new ArrayList<>();
  private final List<Chart> charts = new ArrayList<>();

  Clocks(Site site) {
    this.site = site;
    Column outflow = site.get(Quantity.OUTFLOW);
    if (outflow == null) {
      return;
    }
    Column turbine = site.get(Quantity.TURBINE);
    Column power = site.get(Quantity.POWER);
    Column tailwater = site.get(Quantity.TAILWATER);
    if (turbine != null) {
      compare(site.name(outflow), outflow::mean, turbine, turbine::mean, 1);
    }
    Column flow = turbine == null ? outflow : turbine;
    if (power != null) {
      compare(site.name(flow), flow::mean, power, power::mean, 1);
    }
    // A tailwater, and a wave on its way down, may truly come a step late.
    if (tailwater != null) {
      compare(
          site.name(outflow),
          outflow::mean,
          tailwater,
          (from, to) -> (tailwater.level(from) + tailwater.level(to)) / 2,
          2);
    }
    List<Site> upstream = site.upstream();
    if (!upstream.isEmpty()) {
      String above = upstream.stream().map(Site::id).collect(Collectors.joining(" and "));
      compare(
          "the water from " + above + " (with this pool's filling added)",
          (from, to) -> site.arriving(upstream, from, to),
          outflow,
          (from, to) -> outflow.mean(from, to) + site.filling(from, to),
          2);
    }
  }

  List<Finding> findings() {
    return findings;
  }

  List<Chart> charts() {
    return charts;
  }

  private void compare(
      String against, Signal reference, Column column, Signal signal, int leastLag) {
    long step = Math.max(HOUR, column.step());
    long start = column.stamp(0);
    int steps = (int) Math.min(Limits.ROWS, (column.stamp(column.size()) - start) / step);
    int reach = (int) Math.max(2, REACH / step);
    Lags lags =
        new Lags(sample(reference, start, step, steps), sample(signal, start, step, steps), reach);
    List<Lags.Stretch> all = lags.stretches();
    List<Lags.Stretch> off =
        all.stream().filter(stretch -> Math.abs(stretch.lag()) >= leastLag).toList();
    if (off.isEmpty()) {
      return;
    }
    List<String> spans = new ArrayList<>();
    List<String> shifts = new ArrayList<>();
    List<Node> figures = new ArrayList<>();
    for (Lags.Stretch stretch : off) {
      long lag = stretch.lag() * step;
      // A shift goes by the column's own stamps, which are late by the lag.
      String from =
          stretch.from() == 0 ? "" : Words.time(start + stretch.from() * step + lag, column.zone());
      String to =
          stretch.to() == steps ? "" : Words.time(start + stretch.to() * step + lag, column.zone());
      spans.add(
          Words.duration(Math.abs(lag))
              + (lag > 0 ? " late" : " early")
              + (from.isEmpty() ? "" : " from " + from)
              + (to.isEmpty() ? "" : " until " + to));
      shifts.add(
          "{"
              + (from.isEmpty() ? "" : "from: " + from + ", ")
              + (to.isEmpty() ? "" : "to: " + to + ", ")
              + "by: "
              + Words.duration(-lag)
              + "}");
      figures.add(
          Node.map()
              .with("from", Words.time(start + stretch.from() * step, column.zone()))
              .with("lag_h", (double) lag / HOUR));
    }
    boolean daylight =
        IntStream.range(1, all.size())
            .anyMatch(
                i ->
                    Math.abs(all.get(i).lag() - all.get(i - 1).lag()) * step == HOUR
                        && clocksChange(start + all.get(i).from() * step, column.zone()));
    String shift =
        all.size() == 1
            ? Words.duration(-off.get(0).lag() * step)
            : "[" + String.join(", ", shifts) + "]";
    String text =
        Site.format(
            "Runs %s, against %s. %sIf this column is at fault, give it 'shift: %s'%s.",
            Words.list(spans, ", and "),
            against,
            daylight
                ? "The lag moves by 1 h when the clocks change, so only one of them keeps daylight time. "
                : "",
            shift,
            daylight ? ", or its own 'zone'" : "");
    findings.add(
        new Finding(
            Finding.Kind.CLOCK,
            site.name(column),
            text,
            Node.map().with("lags", Node.list(figures)).with("daylight_time", Node.of(daylight))));
    charts.add(chart(site.name(column) + " against " + against, lags, off, reach, step));
  }

  private static boolean clocksChange(long second, ZoneId own) {
    return Stream.concat(Stream.of(own), DAYLIGHT_ZONES.stream())
        .anyMatch(
            zone -> {
              ZoneOffsetTransition next =
                  zone.getRules().nextTransition(Instant.ofEpochSecond(second - NEAR));
              return next != null && next.toEpochSecond() < second + NEAR;
            });
  }

  private static Chart chart(
      String title, Lags lags, List<Lags.Stretch> off, int reach, long step) {
    Lags.Stretch longest =
        Collections.max(off, Comparator.comparingInt(stretch -> stretch.to() - stretch.from()));
    double[] hours =
        IntStream.rangeClosed(-reach, reach)
            .mapToDouble(lag -> (double) (lag * step) / HOUR)
            .toArray();
    double[] fit =
        IntStream.rangeClosed(-reach, reach)
            .mapToDouble(lag -> lags.correlation(longest.from(), longest.to(), lag))
            .toArray();
    return Chart.builder(title, "Correlation of changes", "")
        .against("Lag", "h")
        .add(Trace.of("correlation", Trace.Style.LINE, hours, fit))
        .build();
  }

  private static double[] sample(Signal signal, long start, long step, int steps) {
    double[] values = new double[steps];
    Arrays.setAll(values, i -> signal.mean(start + i * step, start + (i + 1) * step));
    return values;
  }
}
