package org.headrace.testkit;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.headrace.api.BadInputException;
import org.headrace.api.Dimension;
import org.headrace.api.Notes;
import org.headrace.api.Unit;
import org.headrace.api.option.Settings;
import org.headrace.api.series.RawSeries;
import org.headrace.api.series.Series;
import org.headrace.api.series.SeriesFile;
import org.headrace.api.series.SeriesFormat;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What every series format must do. Extend it in a test class, and give a file that it reads. */
public abstract class SeriesFormatContract {
  private static final int CUTS = 20;

  private Path folder = Path.of("");

  private record Offered(Path path, String head, Settings hints, Notes notes)
      implements SeriesFile {
    @Override
    public Reader open() {
      return new StringReader(head);
    }
  }

  protected abstract SeriesFormat format();

  /** A small file in the format, with at least one value. Text is in UTF-8. */
  protected abstract byte[] sample() throws IOException;

  @BeforeEach
  final void useFolder(@TempDir Path temporary) {
    folder = temporary;
  }

  /** Reads a file of this content, with the options' defaults. */
  protected final List<RawSeries> read(byte[] content) throws IOException {
    return format().read(offer(content));
  }

  @Test
  public void itClaimsItsOwnFileAndNoOther() throws IOException {
    assertNotEquals(SeriesFormat.Match.NO, format().recognise(offer(sample())));
    byte[] noise = new byte[4096];
    new Random(1).nextBytes(noise);
    byte[] prose = "A river runs to the sea.\n".getBytes(StandardCharsets.UTF_8);
    for (byte[] other : List.of(new byte[0], noise, prose)) {
      assertNotEquals(SeriesFormat.Match.EXACT, format().recognise(offer(other)));
    }
  }

  @Test
  public void readsAgreeAndShareNoValues() throws IOException {
    SeriesFormat format = format();
    List<RawSeries> first = format.read(offer(sample()));
    List<RawSeries> second = format.read(offer(sample()));
    assertTrue(
        first.stream()
            .flatMapToDouble(column -> Arrays.stream(column.values()))
            .anyMatch(Double::isFinite),
        "the sample gave no value");
    assertEquals(first.size(), second.size(), "columns");
    for (int column = 0; column < first.size(); column++) {
      assertArrayEquals(first.get(column).seconds(), second.get(column).seconds());
      assertArrayEquals(first.get(column).values(), second.get(column).values());
    }
    long arrays =
        Stream.concat(first.stream(), second.stream()).map(RawSeries::values).distinct().count();
    assertEquals(
        2L * first.size(),
        arrays,
        "Headrace converts values in place, so each column needs its own");
  }

  @Test
  public void aFileCutShortIsReadOrRefusedByName() throws IOException {
    byte[] whole = sample();
    for (int cut = 1; cut < CUTS; cut++) {
      SeriesFile file = offer(Arrays.copyOf(whole, (int) ((long) whole.length * cut / CUTS)));
      try {
        if (format().recognise(file) != SeriesFormat.Match.NO) {
          format().read(file);
        }
      } catch (BadInputException | IOException e) {
        // Headrace itself puts the file's name to an IOException.
        assertTrue(
            e instanceof IOException
                || String.valueOf(e.getMessage()).startsWith(file.path().toString()),
            e.getMessage());
      }
    }
  }

  @Test
  public void whatItWritesItReadsBack() throws IOException {
    long[] seconds = {1_742_256_000, 1_742_259_600, 1_742_263_200};
    double[] flows = {1900.5, Double.NaN, -12.25};
    List<Series> columns = List.of(Series.of("UP.inflow", Dimension.FLOW, seconds, flows));
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    if (format().extension().isEmpty()) {
      assertThrows(
          UnsupportedOperationException.class,
          () -> format().write(columns, out),
          "it writes, so it needs an extension");
      return;
    }
    format().write(columns, out);
    RawSeries back = read(out.toByteArray()).get(0);
    assertArrayEquals(seconds, back.seconds());
    Unit unit = Unit.find(back.unit()).orElseThrow();
    assertArrayEquals(flows, Arrays.stream(back.values()).map(unit::toSi).toArray(), 1e-6);
  }

  private SeriesFile offer(byte[] content) throws IOException {
    return new Offered(
        Files.write(folder.resolve("sample"), content),
        new String(content, StandardCharsets.UTF_8),
        TestServices.of().settings(format()),
        new TestNotes());
  }
}
