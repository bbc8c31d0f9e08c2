package org.headrace.report;

import java.time.DateTimeException;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.headrace.api.option.Choice;
import org.headrace.api.option.Node;
import org.headrace.api.option.Option;
import org.headrace.api.option.Settings;
import org.headrace.api.option.Type;
import org.headrace.api.result.Result;
import org.headrace.api.series.SeriesFormat;
import org.headrace.report.text.Display;

/** The keys that every study has for its results. */
final class ReportKeys {
  private static final Option<String> TITLE =
      Option.of("title", Type.text(), "Heads the report, in place of the study's own title.");
  private static final Option<String> UNITS =
      Option.of(
              "units",
              Type.word("si", "us"),
              "The units of printed tables, and in which the page opens. Files stay in SI.")
          .orElse("si");
  private static final Option<ZoneId> ZONE =
      Option.of(
          "zone",
          Type.text().map(ReportKeys::zone),
          "The time zone of tables and charts; by default, the offset of the study's first time. Files stay in UTC.");
  private static final Option<List<Choice<SeriesFormat>>> FORMATS =
      Option.of(
              "formats",
              Type.list(
                  Type.service(SeriesFormat.class)
                      .where(
                          format -> format.service().extension().isPresent(),
                          "a format that can be written, such as pi-xml; CSV is always written")),
              "Formats in which each series file is written, besides CSV.")
          .orElse(Node.list(List.of()));
  private static final Option<Settings> REPORT =
      Option.of("report", Type.group(List.of(UNITS, ZONE, FORMATS)), "How results are shown.")
          .orElse(Node.map());
  private static final Pattern OFFSET_TIME =
      Pattern.compile("\\d{4}-\\d\\d-\\d\\d[T ]\\d\\d:[\\d:.]+(Z|[-+](?:0\\d|1[0-7]):[0-5]\\d)");

  static final List<Option<?>> ALL = List.of(TITLE, REPORT);

  private ReportKeys() {}

  static String title(Settings study, Result result) {
    return study.find(TITLE).orElse(result.title());
  }

  static List<SeriesFormat> formats(Settings study) {
    return study.get(REPORT).get(FORMATS).stream().map(Choice::service).distinct().toList();
  }

  static Display display(Settings study) {
    Settings report = study.get(REPORT);
    ZoneId zone =
        report.find(ZONE).or(() -> offsets(study.node()).findFirst()).orElse(ZoneOffset.UTC);
    return new Display(report.get(UNITS).equals("us"), zone);
  }

  /** The offsets of the times in a tree. People read results by the clock that they write in. */
  private static Stream<ZoneId> offsets(Node node) {
    return switch (node.shape()) {
      case MAP -> node.entries().values().stream().flatMap(ReportKeys::offsets);
      case LIST -> node.items().stream().flatMap(ReportKeys::offsets);
      default -> {
        Matcher time = OFFSET_TIME.matcher(node.text());
        yield time.matches() ? Stream.of(ZoneId.of(time.group(1))) : Stream.empty();
      }
    };
  }

  private static ZoneId zone(String written) {
    try {
      return ZoneId.of(written.strip());
    } catch (DateTimeException e) {
      throw new IllegalArgumentException(
          "unknown time zone '"
              + written
              + "'. Expected UTC, an offset such as -08:00, or a name such as America/Los_Angeles.",
          e);
    }
  }
}
