package org.headrace.report.chart;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.headrace.api.result.Chart;
import org.headrace.api.result.Trace;

/**
 * Gives each trace name one colour for the whole report, and different colours to names that share
 * a chart for as long as the colours last.
 */
public final class Palette {
  /** Okabe and Ito's colours for colour-blind readers, then three of Paul Tol's muted scheme. */
  private static final List<String> COLOURS =
      List.of(
          "#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#332288", "#999933",
          "#882255");

  private static final String HISTORY = "history";
  private static final String GREY = "#8a9099";
  private static final String INK = "#222b36";

  private final Map<String, String> colours = new HashMap<>();

  public Palette(List<Chart> charts) {
    Map<String, Set<String>> neighbours = new LinkedHashMap<>();
    for (Chart chart : charts) {
      List<String> names =
          chart.traces().stream()
              .filter(trace -> trace.style() != Trace.Style.LIMIT)
              .map(Trace::name)
              .toList();
      names.forEach(name -> neighbours.computeIfAbsent(name, key -> new HashSet<>()).addAll(names));
    }
    neighbours.forEach(
        (name, beside) -> colours.put(name, name.equals(HISTORY) ? GREY : leastUsed(beside)));
  }

  /** The colour of a trace. A name that is only ever a limit is drawn in ink. */
  String of(Trace trace) {
    return find(trace.name()).orElse(INK);
  }

  /** The colour of this name, if it has one of its own. */
  public Optional<String> find(String name) {
    return Optional.ofNullable(colours.get(name));
  }

  private String leastUsed(Set<String> beside) {
    Comparator<String> inItsCharts =
        Comparator.comparingLong(
            colour -> beside.stream().map(colours::get).filter(colour::equals).count());
    return Collections.min(
        COLOURS,
        inItsCharts.thenComparingInt(colour -> Collections.frequency(colours.values(), colour)));
  }
}
