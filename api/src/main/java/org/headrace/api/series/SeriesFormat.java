package org.headrace.api.series;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Optional;
import org.headrace.api.BadInputException;
import org.headrace.api.option.ExtensionPoint;
import org.headrace.api.option.Service;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * A file format for time series, recognised by content. A format gives its columns as the file has
 * them; Headrace then places local stamps in their zone, sorts the rows and converts the units.
 */
@ConsumerType
@ExtensionPoint("format")
public interface SeriesFormat extends Service {
  /** How well a file fits a format. The best fit reads it. */
  enum Match {
    NO,
    /** A general format, such as CSV, that a more exact one may overrule. */
    GENERAL,
    EXACT
  }

  /** Judges a file, quickly and without throwing, whatever it holds. */
  Match recognise(SeriesFile file);

  /**
   * Reads every column.
   *
   * @throws BadInputException naming the line, if the content is at fault
   */
  List<RawSeries> read(SeriesFile file) throws IOException;

  /** The ending of the files that it writes, without the dot; empty if it only reads. */
  default Optional<String> extension() {
    return Optional.empty();
  }

  /**
   * Writes columns in UTC and SI units, and leaves the stream open. A flow or a power holds from
   * its stamp to the next. Called only if there is an {@link #extension}.
   */
  default void write(List<Series> columns, OutputStream out) throws IOException {
    throw new UnsupportedOperationException("the " + name() + " format only reads.");
  }
}
