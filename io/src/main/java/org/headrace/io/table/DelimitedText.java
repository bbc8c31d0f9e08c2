package org.headrace.io.table;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.stream.Stream;
import org.headrace.api.series.SeriesFile;

/** A text file whose cells are parted by a comma, a semicolon, a tab or a bar. */
public final class DelimitedText implements Sheet {
  private static final List<Character> DELIMITERS = List.of('\t', ';', ',', '|');

  /** The characters from which the length of a line is judged. */
  private static final int SAMPLE = 8192;

  private final SeriesFile file;
  private final char delimiter;

  private DelimitedText(SeriesFile file, char delimiter) {
    this.file = file;
    this.delimiter = delimiter;
  }

  /** Takes the delimiter that gives the longest table at the head of the file. */
  public static Sheet of(SeriesFile file) {
    String head = file.head();
    List<Character> met = DELIMITERS.stream().filter(each -> head.indexOf(each) >= 0).toList();
    if (met.size() == 1 && head.indexOf('"') < 0) {
      return new DelimitedText(file, met.get(0));
    }
    char best = ',';
    long bestScore = -1;
    for (char delimiter : met) {
      long score = score(parse(new StringReader(head), delimiter, true));
      if (score > bestScore) {
        best = delimiter;
        bestScore = score;
      }
    }
    boolean wrapped =
        bestScore == 0 && score(unwrapped(parse(new StringReader(head), ';', true))) > 0;
    return wrapped
        ? () -> unwrapped(new DelimitedText(file, ';').rows())
        : new DelimitedText(file, best);
  }

  /** With a delimiter that is known. */
  public static DelimitedText of(SeriesFile file, char delimiter) {
    return new DelimitedText(file, delimiter);
  }

  /** A spreadsheet that expects semicolons saves a whole row with commas as one quoted cell. */
  private static Stream<Row> unwrapped(Stream<Row> rows) {
    return rows.flatMap(
        row ->
            parse(new StringReader(row.cell(0)), ',', true)
                .map(inner -> new Row(row.line(), inner.cells())));
  }

  private static long score(Stream<Row> head) {
    try (head) {
      return Layout.find(head).map(layout -> (long) layout.datedRows() * layout.width()).orElse(0L);
    } catch (CsvParseException e) {
      return 0;
    }
  }

  @Override
  public Stream<Row> rows() {
    try {
      return parse(file.open(), delimiter, false);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** A little more than the lines that the file would have if all were as long as its first. */
  long likelyLines() {
    String head = file.head();
    String sample = head.substring(0, Math.min(head.length(), SAMPLE));
    long lines = sample.lines().filter(line -> line.indexOf(delimiter) >= 0).count();
    return lines * file.path().toFile().length() / Math.max(1, sample.length()) * 11 / 10;
  }

  /** See {@link PlainLines#read}. */
  boolean readPlain(int skipped, PlainLines.Sink sink) {
    try (Reader in = file.open()) {
      return new PlainLines(delimiter, skipped, sink).read(in);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public boolean suggestsDecimalComma() {
    return delimiter == ';';
  }

  // FastCSV's other way to allow a space after a closing quote takes its slower parser.
  @SuppressWarnings("removal")
  private static Stream<Row> parse(Reader text, char delimiter, boolean cutShort) {
    return CsvReader.builder()
        .fieldSeparator(delimiter)
        .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
        .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
        .allowExtraCharsAfterClosingQuote(true)
        .allowUnclosedQuote(cutShort)
        .build(new TextCells.Handler(), text)
        .stream();
  }
}
