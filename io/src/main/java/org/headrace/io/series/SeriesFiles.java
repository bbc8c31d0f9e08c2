package org.headrace.io.series;

import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.headrace.api.Dimension;
import org.headrace.api.Notes;
import org.headrace.api.Source;
import org.headrace.api.Unit;
import org.headrace.api.option.Choice;
import org.headrace.api.option.Services;
import org.headrace.api.option.Settings;
import org.headrace.api.series.RawSeries;
import org.headrace.api.series.Series;
import org.headrace.api.series.SeriesFile;
import org.headrace.api.series.SeriesFormat;
import org.headrace.api.series.Stamps;
import org.headrace.io.text.Hints;
import org.headrace.io.text.Limits;
import org.headrace.io.text.TextFile;
import org.headrace.io.text.Words;

/** Reads a file in whichever installed format fits it best. */
public final class SeriesFiles {
  private record Offered(Path path, TextFile text, Settings hints, Notes notes)
      implements SeriesFile {
    @Override
    public String head() {
      return text.head();
    }

    @Override
    public Reader open() throws IOException {
      return text.open();
    }
  }

  private SeriesFiles() {}

  /** The columns as the file has them. There is at least one. */
  public static List<RawSeries> readRaw(Path path, Settings hints, Services services, Notes notes) {
    TextFile text = TextFile.of(path, Limits.FILE_BYTES, hints.find(Hints.ENCODING), notes);
    Optional<Choice<SeriesFormat>> chosen = hints.find(Hints.FORMAT);
    SeriesFile file =
        new Offered(path, text, chosen.map(c -> c.settings().over(hints)).orElse(hints), notes);
    SeriesFormat format = chosen.map(Choice::service).orElseGet(() -> recognise(file, services));
    try {
      List<RawSeries> columns = format.read(file);
      if (columns.isEmpty()) {
        throw Source.of(path)
            .error("found no series of numbers in it, read as " + format.name() + ".");
      }
      return columns;
    } catch (IOException e) {
      throw TextFile.unreadable(path, e);
    } catch (UncheckedIOException e) {
      throw TextFile.unreadable(path, Objects.requireNonNull(e.getCause()));
    }
  }

  /** The columns in UTC and SI units, with missing-value codes taken out. */
  public static List<Series> read(Path path, Settings hints, Services services, Notes notes) {
    List<Series> series = new ArrayList<>();
    List<String> coded = new ArrayList<>();
    List<String> unconverted = new ArrayList<>();
    List<String> percentages = new ArrayList<>();
    List<String> ending = new ArrayList<>();
    for (RawSeries raw : readRaw(path, hints, services, notes)) {
      Timed rows = Clock.place(path, raw, raw.values(), hints.find(Hints.ZONE), notes);
      double[] values = rows.values();
      int codes = MissingCodes.of(raw, hints).remove(values).cardinality();
      if (codes > 0) {
        coded.add(codes + " in " + raw.name());
      }
      Optional<Unit> unit = Units.of(path, raw, hints);
      unit.ifPresent(known -> Arrays.setAll(values, row -> known.toSi(values[row])));
      String name =
          unit.isPresent() || raw.unit().isEmpty()
              ? raw.name()
              : raw.name() + " [" + raw.unit() + "]";
      if (unit.isEmpty()) {
        unconverted.add(name);
      } else if (unit.get().symbol().equals("%")) {
        percentages.add(name);
      }
      if (raw.stamps().equals(Optional.of(Stamps.END))) {
        ending.add(name);
      }
      series.add(
          Series.of(name, unit.map(Unit::dimension).orElse(Dimension.NONE), rows.stamps(), values));
    }
    tell(notes, path, "left out missing-value codes", coded);
    tell(notes, path, "kept as written, with no unit that Headrace knows", unconverted);
    tell(notes, path, "percentages are given as fractions", percentages);
    tell(notes, path, "stamps are kept as written, and mark the end of each mean", ending);
    return series;
  }

  private static void tell(Notes notes, Path path, String what, List<String> columns) {
    if (!columns.isEmpty()) {
      notes.add(path.getFileName() + ": " + what + ": " + Words.list(columns, ", ") + ".");
    }
  }

  private static SeriesFormat recognise(SeriesFile file, Services services) {
    List<SeriesFormat> installed = services.all(SeriesFormat.class);
    SeriesFormat best = null;
    SeriesFormat.Match bestMatch = SeriesFormat.Match.NO;
    for (SeriesFormat format : installed) {
      SeriesFormat.Match match = format.recognise(file);
      if (match.compareTo(bestMatch) > 0) {
        best = format;
        bestMatch = match;
      }
    }
    if (best == null) {
      String cause =
          file.head().isBlank() ? "the file is empty" : "no installed format recognises it";
      String names = installed.stream().map(SeriesFormat::name).collect(Collectors.joining(", "));
      throw Source.of(file.path())
          .error(cause + ". Expected time series as one of: " + names + ".");
    }
    return best;
  }
}
