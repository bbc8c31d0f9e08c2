package com.example;

import java.io.BufferedReader;
import java.io.IOException;
import java.time.Instant;
import java.time.format.DateTimeParseException;
import java.util.List;
import org.headrace.api.Source;
import org.headrace.api.option.Option;
import org.headrace.api.option.Type;
import org.headrace.api.series.RawSeries;
import org.headrace.api.series.SeriesFile;
import org.headrace.api.series.SeriesFormat;
import org.osgi.service.component.annotations.Component;

/**
 * Reads a logger's file of one gauge.
 *
 * <pre>
 * GAUGE outflow cfs
 * 2025-03-18T00:00:00Z 1000
 * 2025-03-18T01:00:00Z ---
 * </pre>
 */
@Component
public final class MyFormat implements SeriesFormat {
  private static final Option<String> NO_READING =
      Option.of("no-reading", Type.text(), "What the logger writes for a gap.").orElse("---");

  @Override
  public String name() {
    return "@name@";
  }

  @Override
  public String summary() {
    return "A line 'GAUGE NAME UNIT', then a time and a value on each line.";
  }

  @Override
  public List<Option<?>> options() {
    return List.of(NO_READING);
  }

  @Override
  public Match recognise(SeriesFile file) {
    return file.head().startsWith("GAUGE ") ? Match.EXACT : Match.NO;
  }

  /** Gives the values as written. Headrace sorts them and converts their unit. */
  @Override
  public List<RawSeries> read(SeriesFile file) throws IOException {
    List<String[]> lines;
    try (BufferedReader text = new BufferedReader(file.open())) {
      lines = text.lines().map(line -> line.strip().split("\\s+")).toList();
    }
    if (lines.isEmpty() || lines.get(0).length != 3) {
      throw Source.of(file.path(), 1).error("no heading. Expected GAUGE NAME UNIT.");
    }
    String gap = file.hints().get(NO_READING);
    long[] seconds = new long[lines.size() - 1];
    double[] values = new double[seconds.length];
    for (int row = 0; row < seconds.length; row++) {
      String[] cells = lines.get(row + 1);
      String value = cells.length == 2 ? cells[1] : "";
      try {
        seconds[row] = Instant.parse(cells[0]).getEpochSecond();
        values[row] = value.equals(gap) ? Double.NaN : Double.parseDouble(value);
      } catch (DateTimeParseException | NumberFormatException e) {
        throw Source.of(file.path(), row + 2)
            .error("not a reading. Expected a time and a value: 2025-03-18T00:00:00Z 1000.");
      }
    }
    String[] heading = lines.get(0);
    return List.of(RawSeries.builder(heading[1], seconds, values).unit(heading[2]).build());
  }
}
