import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.OffsetDateTime;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;

/**
 * Writes the invented records of the Mid-Columbia example again, as Dataquery lays out a download:
 *
 * <pre>java SyntheticExports.java ../mid-columbia/synthetic synthetic</pre>
 */
public final class SyntheticExports {
  private static final double FOOT = 0.3048;
  private static final double KCFS = 1000 * FOOT * FOOT * FOOT;
  private static final DateTimeFormatter STAMP =
      DateTimeFormatter.ofPattern("dd-MMM-yyyy HH:mm", Locale.US);

  /** A column of the records, the series that it becomes, and the size of that series' unit. */
  private record Export(String heading, String series, double unit) {}

  private static final List<Export> EXPORTS =
      List.of(
          new Export("forebay [m]", "Elev-Forebay.Inst.1Hour.0.CBT-REV [ft]", FOOT),
          new Export("tailwater [m]", "Elev-Tailwater.Inst.1Hour.0.CBT-REV [ft]", FOOT),
          new Export("turbine [m3/s]", "Flow-Gen.Ave.1Hour.1Hour.CBT-REV [kcfs]", KCFS),
          new Export("inflow [m3/s]", "Flow-In.Ave.~1Day.1Day.CBT-REV [kcfs]", KCFS),
          new Export("outflow [m3/s]", "Flow-Out.Ave.1Hour.1Hour.CBT-REV [kcfs]", KCFS),
          new Export("spill [m3/s]", "Flow-Spill.Ave.1Hour.1Hour.CBT-REV [kcfs]", KCFS),
          new Export("power [MW]", "Power.Total.1Hour.1Hour.CBT-RAW [MW]", 1));

  private SyntheticExports() {}

  public static void main(String[] args) throws IOException {
    if (args.length != 2) {
      System.err.println("Usage: java SyntheticExports.java RECORDS FOLDER");
      System.exit(2);
    }
    Path folder = Files.createDirectories(Path.of(args[1]));
    for (String dam : List.of("GCL", "CHJ", "WEL")) {
      List<String> records = Files.readAllLines(Path.of(args[0], dam + ".csv"));
      Files.writeString(folder.resolve(dam + ".csv"), export(dam, records));
    }
  }

  private static String export(String dam, List<String> records) {
    List<String> headings = List.of(records.get(0).split(","));
    List<Export> held = EXPORTS.stream().filter(each -> headings.contains(each.heading())).toList();
    StringBuilder text = new StringBuilder("Date Time");
    held.forEach(each -> text.append(',').append(dam).append('.').append(each.series()));
    for (String line : records.subList(1, records.size())) {
      String[] cells = line.split(",", -1);
      OffsetDateTime time = OffsetDateTime.parse(cells[0]);
      text.append('\n').append(STAMP.format(time));
      for (Export each : held) {
        text.append(',').append(cell(each, time, cells[headings.indexOf(each.heading())]));
      }
    }
    return text.append('\n').toString();
  }

  /** A daily mean stands at the end of its day. A missing-value code is the same in any unit. */
  private static String cell(Export export, OffsetDateTime time, String written) {
    if (written.isEmpty() || (export.series().contains("1Day") && time.getHour() != 0)) {
      return "";
    }
    double value = Double.parseDouble(written);
    return String.format(Locale.ROOT, "%.3f", value == -901 ? value : value / export.unit());
  }
}
