package org.headrace.io.format;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.headrace.api.series.RawSeries;
import org.headrace.api.series.Stamps;
import org.headrace.io.table.Dialect;
import org.headrace.io.table.Heading;
import org.headrace.io.table.Layout;
import org.headrace.io.text.Dates;

/**
 * Bonneville Power Administration's balancing-authority workbook. Its values are five-minute
 * snapshots with no missing-value code: an interchange of -999 MW is real.
 */
final class BpaDialect implements Dialect {
  private static final List<String> SHORT_NAMES =
      List.of(
          "wind base schedule",
          "wind basepoint",
          "wind generation",
          "solar base schedule",
          "solar basepoint",
          "solar generation",
          "hydro generation",
          "nuclear generation",
          "load");

  /** Whether a table's headings name BPA's control area and its SCADA points. */
  static boolean fits(Layout layout) {
    String headings = String.join(" ", layout.header().cells());
    return headings.contains("BPA") && headings.contains("SCADA");
  }

  @Override
  public void describe(String site, Heading heading, RawSeries.Builder column) {
    column.stamps(Stamps.INSTANT).screened();
    String name = heading.name().toLowerCase(Locale.ROOT);
    SHORT_NAMES.stream().filter(name::contains).forEach(column::alias);
  }

  @Override
  public Optional<Dates.Order> dateOrder() {
    return Optional.of(Dates.Order.MONTH_FIRST);
  }
}
