package org.headrace.report.chart;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Optional;
import org.headrace.api.result.Chart;
import org.headrace.api.result.Trace;
import org.junit.jupiter.api.Test;

class PaletteTest {
  private static Chart chart(List<String> names) {
    Chart.Builder chart = Chart.builder("", "", "");
    names.forEach(
        name -> chart.add(Trace.of(name, Trace.Style.LINE, new double[0], new double[0])));
    return chart.build();
  }

  @Test
  void namesThatShareAChartDifferThoughTheReportHasMoreNamesThanColours() {
    List<String> runs = List.of("history", "a", "b", "c", "d", "e");
    List<String> plants = List.of("1", "2", "3", "4", "5", "6", "7", "8", "9");
    Palette palette = new Palette(List.of(chart(runs), chart(plants)));
    assertEquals(runs.size(), runs.stream().map(palette::find).distinct().count());
    assertEquals(plants.size(), plants.stream().map(palette::find).distinct().count());
  }

  @Test
  void historyIsGreyWhereverItComes() {
    assertEquals(
        Optional.of("#8a9099"),
        new Palette(List.of(chart(List.of("a", "history")))).find("history"));
  }
}
