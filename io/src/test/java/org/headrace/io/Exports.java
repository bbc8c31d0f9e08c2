package org.headrace.io;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Writes small files in each publisher's layout, around the rows that a test gives. */
final class Exports {
  private static final String SPREADSHEET =
      "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
  private static final String RELATION =
      "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

  private Exports() {}

  /** Rows of time, zone, discharge in cfs and qualifier, parted by bars. */
  static String rdb(String... rows) {
    return ("# 7 00060 Discharge, cubic feet per second\nagency_cd|site_no|datetime|tz_cd|7_00060|7_00060_cd\n5s|15s|20d|6s|14n|10s\n"
            + Arrays.stream(rows)
                .map(row -> "USGS|123|" + row + "\n")
                .collect(Collectors.joining()))
        .replace('|', '\t');
  }

  /** Events of date, time, value in m3/s and flag, parted by spaces. */
  static String pi(String zone, String type, String... events) {
    return """
        <?xml version="1.0" encoding="UTF-8"?>
        <TimeSeries xmlns="http://www.wldelft.nl/fews/PI">%s<series>
        <header><type>%s</type><locationId>A</locationId><parameterId>outflow</parameterId>
        <missVal>-77.0</missVal><units>m3/s</units></header>
        %s</series></TimeSeries>
        """
        .formatted(
            zone,
            type,
            Arrays.stream(events)
                .map(
                    event ->
                        "<event date='%s' time='%s' value='%s' flag='%s'/>\n"
                            .formatted((Object[]) event.split(" ")))
                .collect(Collectors.joining()));
  }

  static String cwms(String name, String rows) {
    return "{\"name\": \"%s\", \"units\": \"cms\",\n\"values\": [%s]}".formatted(name, rows);
  }

  /** Sheets S1, S2 and so on, as CSV. A number that follows @ is formatted as a date. */
  static byte[] xlsx(String... sheets) {
    Map<String, String> parts = new LinkedHashMap<>();
    StringBuilder names = new StringBuilder();
    StringBuilder links = new StringBuilder();
    for (int i = 1; i <= sheets.length; i++) {
      names.append("<sheet name='S%1$d' sheetId='%1$d' r:id='r%1$d'/>".formatted(i));
      links.append(
          "<Relationship Id='r%1$d' Type='%2$s/worksheet' Target='worksheets/sheet%1$d.xml'/>"
              .formatted(i, RELATION));
      parts.put("xl/worksheets/sheet" + i + ".xml", sheet(sheets[i - 1]));
    }
    String type = "application/vnd.openxmlformats-officedocument.spreadsheetml";
    parts.put(
        "[Content_Types].xml",
        "<Types><Override PartName='/xl/workbook.xml' ContentType='%1$s.sheet.main+xml'/><Override PartName='/xl/styles.xml' ContentType='%1$s.styles+xml'/></Types>"
            .formatted(type));
    parts.put(
        "xl/workbook.xml",
        "<workbook xmlns='%s' xmlns:r='%s'><sheets>%s</sheets></workbook>"
            .formatted(SPREADSHEET, RELATION, names));
    parts.put("xl/_rels/workbook.xml.rels", "<Relationships>" + links + "</Relationships>");
    parts.put(
        "xl/styles.xml",
        "<styleSheet><cellXfs><xf numFmtId='0'/><xf numFmtId='22'/></cellXfs></styleSheet>");
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      for (Map.Entry<String, String> part : parts.entrySet()) {
        ZipEntry entry = new ZipEntry(part.getKey());
        entry.setTimeLocal(LocalDateTime.of(2024, 1, 1, 0, 0));
        zip.putNextEntry(entry);
        zip.write(part.getValue().getBytes(StandardCharsets.UTF_8));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  private static String sheet(String csv) {
    StringBuilder xml = new StringBuilder("<worksheet xmlns='" + SPREADSHEET + "'><sheetData>");
    int row = 0;
    for (String line : csv.split("\n")) {
      xml.append("<row r='").append(++row).append("'>");
      char column = 'A';
      for (String cell : line.split(",")) {
        String content =
            cell.startsWith("@")
                ? " s='1'><v>" + cell.substring(1) + "</v>"
                : cell.matches("-?[\\d.]+(E-?\\d+)?")
                    ? "><v>" + cell + "</v>"
                    : " t='inlineStr'><is><t>" + cell + "</t></is>";
        xml.append("<c r='")
            .append(column++)
            .append(row)
            .append("'")
            .append(content)
            .append("</c>");
      }
      xml.append("</row>");
    }
    return xml + "</sheetData></worksheet>";
  }
}
