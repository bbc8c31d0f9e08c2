package org.headrace.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.headrace.api.BadInputException;
import org.headrace.api.Dimension;
import org.headrace.api.option.Node;
import org.headrace.api.option.Option;
import org.headrace.api.option.Services;
import org.headrace.api.option.Settings;
import org.headrace.api.option.Type;
import org.headrace.api.result.Result;
import org.headrace.api.result.Table;
import org.headrace.api.series.RawSeries;
import org.headrace.api.series.Series;
import org.headrace.api.series.SeriesFile;
import org.headrace.api.series.SeriesFormat;
import org.headrace.testkit.TestServices;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ResultReporterTest {
  private static final List<Series> COLUMNS =
      List.of(Series.of("A.forebay", Dimension.LENGTH, new long[] {0}, new double[] {1}));

  /** Writes the number of columns, if it has an extension. */
  private record Counting(String name, Optional<String> extension) implements SeriesFormat {
    @Override
    public String summary() {
      return name;
    }

    @Override
    public Match recognise(SeriesFile file) {
      return Match.NO;
    }

    @Override
    public List<RawSeries> read(SeriesFile file) {
      return List.of();
    }

    @Override
    public void write(List<Series> columns, OutputStream out) throws IOException {
      out.write('0' + columns.size());
    }
  }

  private static String printed(Node keys) {
    Table table =
        Table.builder("Breaches")
            .column("Plant")
            .column("From")
            .column("Largest excess flow", "m3/s", 0)
            .row("A\n\u001b[2J")
            .cell("2013-03-18T08:00:00Z")
            .cells(2831.68)
            .row("B")
            .cell("never")
            .cells(Double.NaN)
            .build();
    StringWriter out = new StringWriter();
    new ResultReporter()
        .print(
            Result.builder("Backcast").headline("B did best.").table(table).build(),
            Samples.study(keys),
            new PrintWriter(out));
    return out.toString().replace(System.lineSeparator(), "\n");
  }

  private static Node report(String key, String value) {
    return Node.map().with("report", Node.map().with(key, value));
  }

  @Test
  void theTerminalTableIsAlignedAndFreeOfControlCharacters() {
    assertEquals(
        """
        Synthetic

        Breaches
                                  Largest
                                   excess
                From                 flow
        Plant   [UTC]              [kcfs]
        ------  ----------------  -------
        A  [2J  2013-03-18 08:00   100.00
        B       never                   -

        B did best.
        """,
        printed(report("units", "us").with("title", "Synthetic")));
  }

  @Test
  void sentencesInTheLastColumnWrapUnderTheirHeading() {
    Table table =
        Table.builder("")
            .column("Plant")
            .column("Finding")
            .row("A")
            .cell("word ".repeat(20) + "end")
            .build();
    StringWriter out = new StringWriter();
    new ResultReporter()
        .print(
            Result.builder("Audit").table(table).build(),
            Samples.study(Node.map()),
            new PrintWriter(out));
    // Of 100 characters, 93 are left beside the first column: 18 words.
    assertEquals(
        List.of("A      " + "word ".repeat(18).strip(), "       word word end"),
        out.toString().lines().skip(4).toList());
  }

  @Test
  void timesFollowTheOffsetInWhichTheStudyIsWrittenUnlessAZoneIsGiven() {
    List<Option<?>> options = new ArrayList<>(ReportKeys.ALL);
    options.add(Option.of("start", Type.instant(), ""));
    Function<Node, String> zone =
        keys ->
            ReportKeys.display(
                    Settings.read(
                        options, keys.with("start", "2013-03-18T00:00-08:00"), TestServices.of()))
                .zoneName();
    assertEquals("UTC-08:00", zone.apply(Node.map()));
    assertEquals("America/Santiago", zone.apply(report("zone", "America/Santiago")));
    assertTrue(printed(report("zone", "America/Los_Angeles")).contains("2013-03-18 01:00"));
  }

  @Test
  void anUnknownZoneIsRefusedWithWhatIsAccepted() {
    String message =
        assertThrows(BadInputException.class, () -> Samples.study(report("zone", "Pacific")))
            .getMessage();
    assertTrue(message.contains("'Pacific'") && message.contains("America/Los_Angeles"), message);
  }

  @Test
  void theSummaryHoldsProvenanceThenFiguresAndLosesNoFigureToAClash(@TempDir Path folder)
      throws IOException {
    Result result =
        Result.builder("T")
            .headline("H")
            .figure(1.5, "runs", "a", "gain_mwh")
            .figure(Double.NaN, "ratio")
            .figure(2, "format")
            .failure("F")
            .series("a", COLUMNS)
            .build();
    new ResultReporter()
        .write(
            result,
            Samples.study(Node.map()),
            Node.map().with("format", 1),
            TestServices.of(),
            folder);
    assertEquals(
        "{'format':1,'runs':{'a':{'gain_mwh':1.5}},'ratio':null,'figures':{'format':2},'title':'T','headline':'H','failures':['F'],'files':{'series/a.csv':'a'}}",
        Files.readString(folder.resolve("summary.json")).replaceAll("\\s", "").replace('"', '\''));
  }

  @Test
  void hostileNamesWriteNothingOutsideTheFolder(@TempDir Path parent) throws IOException {
    Path folder = Files.createDirectories(parent.resolve("a/out"));
    Samples.write(
        Result.builder("")
            .series("../../up", COLUMNS)
            .series("=cmd", COLUMNS)
            .document("../doc", Node.map())
            .build(),
        Node.map(),
        folder);
    try (Stream<Path> files = Files.walk(parent)) {
      assertEquals(
          Stream.of(
                  "_._doc.yaml",
                  "report.html",
                  "summary.json",
                  "series/_._.._up.csv",
                  "series/_cmd.csv")
              .map(folder::resolve)
              .collect(Collectors.toSet()),
          files.filter(Files::isRegularFile).collect(Collectors.toSet()));
    }
  }

  @Test
  void furtherFormatsAreWrittenBesideTheCsvAndNeverOverIt(@TempDir Path folder) throws IOException {
    Services services =
        TestServices.of(
            new Counting("count", Optional.of("txt")), new Counting("other", Optional.of("csv")));
    Node keys =
        Node.map()
            .with(
                "report",
                Node.map().with("formats", Node.list(List.of(Node.of("count"), Node.of("other")))));
    new ResultReporter()
        .write(
            Result.builder("").series("a", COLUMNS).build(),
            Settings.read(ReportKeys.ALL, keys, services),
            Node.map(),
            services,
            folder);
    assertEquals("1", Files.readString(folder.resolve("series/a.txt")));
    assertEquals("1", Files.readString(folder.resolve("series/a.other.csv")));
    assertTrue(Files.readString(folder.resolve("series/a.csv")).startsWith("time,"));
  }

  @Test
  void aFormatThatOnlyReadsIsRefusedBeforeTheRun() {
    Services services = TestServices.of(new Counting("rdb", Optional.empty()));
    String message =
        assertThrows(
                BadInputException.class,
                () -> Settings.read(ReportKeys.ALL, report("formats", "rdb"), services))
            .getMessage();
    assertTrue(message.contains("can be written"), message);
  }
}
