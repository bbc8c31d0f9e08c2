package org.headrace.io.format;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.headrace.api.river.Quantity;
import org.headrace.api.series.RawSeries;
import org.headrace.api.series.SeriesFile;
import org.headrace.api.series.SeriesFormat;
import org.headrace.api.series.Stamps;
import org.headrace.io.table.DelimitedText;
import org.headrace.io.table.Dialect;
import org.headrace.io.table.Heading;
import org.headrace.io.table.TableReader;
import org.osgi.service.component.annotations.Component;

/** River conditions from Columbia River DART, of the University of Washington. */
@Component
public final class DartFormat implements SeriesFormat {
  private static final Pattern HEADER =
      Pattern.compile(
          "^\"?Project\"?[,;\\t] ?\"?Date\"?[,;\\t] ?\"?(Hour)?.{0,400}\\(kcfs\\)",
          Pattern.MULTILINE | Pattern.CASE_INSENSITIVE);
  private static final Map<String, Quantity> LEVELS =
      Map.of(
          "elevation",
          Quantity.FOREBAY,
          "forebay elevation",
          Quantity.FOREBAY,
          "tailwater elevation",
          Quantity.TAILWATER);

  @Override
  public String name() {
    return "dart";
  }

  @Override
  public String summary() {
    return "Columbia River DART CSV of daily means.";
  }

  @Override
  public Match recognise(SeriesFile file) {
    Matcher header = HEADER.matcher(file.head());
    return header.find() && header.group(1) == null ? Match.EXACT : Match.NO;
  }

  @Override
  public List<RawSeries> read(SeriesFile file) {
    return TableReader.read(file, DelimitedText.of(file), new Daily());
  }

  private static final class Daily implements Dialect {
    /** DART's inflow is all that enters a pool, and must not be taken for the local inflow. */
    @Override
    public Heading rename(Heading written) {
      return written.name().equalsIgnoreCase("inflow")
          ? new Heading("Total Inflow", written.unit())
          : written;
    }

    @Override
    public void describe(String project, Heading heading, RawSeries.Builder column) {
      column.stamps(Stamps.START);
      Quantity level = LEVELS.get(heading.name().toLowerCase(Locale.ROOT));
      if (level != null) {
        column.alias(project + "." + level.key()).alias(level.key());
      }
    }
  }
}
