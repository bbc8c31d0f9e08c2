package org.headrace.study.season.input;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Month;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.headrace.api.BadInputException;
import org.headrace.api.Dimension;
import org.headrace.api.Notes;
import org.headrace.api.Source;
import org.headrace.api.Unit;
import org.headrace.api.river.Quantity;
import org.headrace.api.river.River;

/**
 * Reads undated years from a CSV file with the columns {@code member}, {@code month} and {@code
 * PLANT.quantity [unit]}, and lays them end to end in the order of the file.
 */
final class EnsembleFile {
  private static final String HEADER =
      "Expected the columns member, month, and then PLANT.inflow [unit] for each plant.";
  private static final Pattern COLUMN = Pattern.compile("(.+)\\.(\\w+)\\s*\\[(.+)]");
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");
  private static final Set<String> GAPS = Set.of("", "na", "nan");
  private static final int FIRST_FLOW = 2;

  private final Path file;
  private final River river;
  private final List<History.Column> columns = new ArrayList<>();
  private final List<Unit> units = new ArrayList<>();
  private final List<double[]> rows = new ArrayList<>();
  private final Set<String> members = new HashSet<>();
  private String member = "";
  private Month first = Month.JANUARY;

  private EnsembleFile(Path file, River river) {
    this.file = file;
    this.river = river;
  }

  static History read(Path file, String text, River river, Notes notes) {
    EnsembleFile reader = new EnsembleFile(file, river);
    List<CsvRecord> lines = reader.lines(text);
    if (lines.size() < 2) {
      throw Source.of(file).error("the ensemble has no rows. " + HEADER);
    }
    reader.readHeader(lines.get(0));
    lines.subList(1, lines.size()).forEach(reader::readRow);
    return reader.history(notes);
  }

  private List<CsvRecord> lines(String text) {
    try (CsvReader<CsvRecord> csv =
        CsvReader.builder()
            .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
            .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
            .ofCsvRecord(text)) {
      return csv.stream().toList();
    } catch (CsvParseException | IOException e) {
      throw new BadInputException(file + ": the ensemble is not readable as CSV. " + HEADER, e);
    }
  }

  private void readHeader(CsvRecord line) {
    Source where = at(line);
    List<String> names = line.getFields().stream().map(String::strip).toList();
    if (names.size() <= FIRST_FLOW
        || !names.get(0).equalsIgnoreCase("member")
        || !names.get(1).equalsIgnoreCase("month")) {
      throw where.error("this is not the header of an ensemble. " + HEADER);
    }
    List<String> known = History.QUANTITIES.stream().map(Quantity::key).toList();
    for (String name : names.subList(FIRST_FLOW, names.size())) {
      Matcher parts = COLUMN.matcher(name);
      if (!parts.matches()) {
        throw where.error("column '" + name + "' is not a plant's flow with its unit. " + HEADER);
      }
      if (!known.contains(parts.group(2))) {
        throw where.unknown("quantity", parts.group(2), known);
      }
      History.Column column =
          new History.Column(
              river.indexOf(parts.group(1), where),
              History.QUANTITIES.get(known.indexOf(parts.group(2))));
      if (columns.contains(column)) {
        throw where.error("column '" + name + "' is given twice. Expected it once.");
      }
      columns.add(column);
      units.add(
          Unit.find(parts.group(3))
              .filter(unit -> unit.dimension() == Dimension.FLOW)
              .orElseThrow(
                  () ->
                      where.unknown("unit of flow", parts.group(3), Unit.symbols(Dimension.FLOW))));
    }
    if (columns.stream().noneMatch(column -> column.quantity() == Quantity.INFLOW)) {
      throw where.error("the ensemble holds no inflow. " + HEADER);
    }
  }

  private void readRow(CsvRecord line) {
    Source where = at(line);
    if (line.getFieldCount() != FIRST_FLOW + columns.size()) {
      throw where.error(
          "found "
              + line.getFieldCount()
              + " values. Expected "
              + (FIRST_FLOW + columns.size())
              + ", as in the header.");
    }
    String name = line.getField(0).strip();
    String number = line.getField(1).strip();
    if (!number.matches("0?[1-9]|1[0-2]")) {
      throw where.error("'" + number + "' is not a month. Expected 1 to 12.");
    }
    Month month = Month.of(Integer.parseInt(number));
    if (rows.isEmpty()) {
      first = month;
    }
    boolean goesOn = !rows.isEmpty() && name.equals(member);
    if (goesOn ? month == first.plus(rows.size() - 1) : !members.add(name)) {
      throw where.error(
          "member '"
              + name
              + "' is given again. Expected each member's rows together, with its months in order, once each.");
    }
    member = name;
    while (first.plus(rows.size()) != month) {
      rows.add(DoubleStream.generate(() -> Double.NaN).limit(columns.size()).toArray());
    }
    rows.add(
        IntStream.range(0, columns.size())
            .mapToDouble(i -> units.get(i).toSi(flow(line.getField(FIRST_FLOW + i).strip(), where)))
            .toArray());
  }

  private static double flow(String text, Source where) {
    if (GAPS.contains(text.toLowerCase(Locale.ROOT))) {
      return Double.NaN;
    }
    if (!NUMBER.matcher(text).matches() || !Double.isFinite(Double.parseDouble(text))) {
      throw where.error("'" + text + "' is not a flow. Expected a number, or nothing for a gap.");
    }
    return Double.parseDouble(text);
  }

  private History history(Notes notes) {
    Map<History.Column, double[]> flows = new LinkedHashMap<>();
    for (History.Column column : columns) {
      int index = columns.indexOf(column);
      flows.put(column, rows.stream().mapToDouble(row -> row[index]).toArray());
    }
    long gaps = rows.stream().filter(row -> Arrays.stream(row).anyMatch(Double::isNaN)).count();
    notes.add(
        Words.format(
            "The %d members of %s are taken to follow one another in the order of the file: %d months, %d of them with a gap.",
            members.size(), file.getFileName(), rows.size(), gaps));
    long negative =
        rows.stream().filter(row -> Arrays.stream(row).anyMatch(flow -> flow < 0)).count();
    if (negative > 0) {
      notes.warn(
          Words.format(
              "%d months of %s hold a negative flow, which is used as it stands. Leave a missing value blank.",
              negative, file.getFileName()));
    }
    return new History(first, river.size(), flows);
  }

  private Source at(CsvRecord line) {
    return Source.of(file, (int) line.getStartingLineNumber());
  }
}
