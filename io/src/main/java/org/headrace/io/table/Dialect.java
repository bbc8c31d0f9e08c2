package org.headrace.io.table;

import java.util.Optional;
import org.headrace.api.series.RawSeries;
import org.headrace.io.text.Dates;

/** What a publisher's documentation says of its tables, beyond what they show. */
public interface Dialect {
  /** A table from anywhere. */
  Dialect PLAIN = (site, heading, column) -> {};

  /** Adds what is known of a column. {@code site} is empty unless each row names one. */
  void describe(String site, Heading heading, RawSeries.Builder column);

  /** The heading that a column goes by, where the one written would mislead. */
  default Heading rename(Heading written) {
    return written;
  }

  default Optional<Dates.Order> dateOrder() {
    return Optional.empty();
  }
}
