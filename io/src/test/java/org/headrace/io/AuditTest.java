package org.headrace.io;

import static java.lang.Double.NaN;
import static org.headrace.io.TestStudy.FOOT;
import static org.headrace.io.TestStudy.assertHas;
import static org.headrace.io.TestStudy.second;
import static org.headrace.io.TestStudy.write;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.time.Instant;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Each test spoils sound synthetic records in one way. */
class AuditTest {
  private static final int HOURS = 21 * 24;

  @TempDir Path folder;

  private final Map<String, double[]> columns = new LinkedHashMap<>();

  /** B passes on what A releases, and each has a head of about 20 m and an efficiency of 0.9. */
  AuditTest() {
    double[] noise = new Random(1).doubles(HOURS).toArray();
    for (String plant : List.of("A", "B")) {
      double forebay = plant.equals("A") ? 100 : 79;
      double[] flow =
          IntStream.range(0, HOURS)
              .mapToDouble(hour -> 1000 + 300 * Math.sin(hour * Math.PI / 12) + 300 * noise[hour])
              .toArray();
      columns.put(plant + ".outflow [m3/s]", flow);
      columns.put(plant + ".turbine [m3/s]", flow.clone());
      columns.put(
          plant + ".forebay [m]",
          Arrays.stream(noise).map(each -> forebay + each / 1000).toArray());
      columns.put(
          plant + ".tailwater [m]",
          Arrays.stream(flow).map(each -> forebay - 20.5 + each / 2000).toArray());
      columns.put(
          plant + ".power [MW]",
          Arrays.stream(flow).map(each -> 0.9 * 9.81e-3 * 20 * each).toArray());
    }
  }

  private double[] column(String name) {
    return columns.entrySet().stream()
        .filter(each -> each.getKey().startsWith(name))
        .findFirst()
        .orElseThrow()
        .getValue();
  }

  private void change(String name, DoubleUnaryOperator rule) {
    double[] values = column(name);
    Arrays.setAll(values, hour -> rule.applyAsDouble(values[hour]));
  }

  private void delay(String name, int hours) {
    System.arraycopy(column(name), 0, column(name), hours, HOURS - hours);
  }

  /** Each finding on a line, as its kind, its subject and its text. */
  static String findings(TestStudy study) {
    return new RecordInput()
        .audit(study).figures().get("findings").orElseThrow().items().stream()
            .map(
                finding ->
                    Stream.of("kind", "subject", "text")
                        .map(key -> finding.get(key).orElseThrow().toString())
                        .collect(Collectors.joining(" ")))
            .collect(Collectors.joining("\n"));
  }

  private String findings() {
    StringBuilder text = new StringBuilder("time," + String.join(",", columns.keySet()));
    for (int hour = 0; hour < HOURS; hour++) {
      text.append('\n').append(Instant.ofEpochSecond(second("2024-01-01T00:00Z") + 3600L * hour));
      for (double[] values : columns.values()) {
        text.append(',').append(values[hour]);
      }
    }
    write(folder, "records.csv", text.toString());
    return findings(
        new TestStudy(
            folder,
            """
        river: {plants: {A: {area: 1 km2, forebay: {min: 99 m, max: 101 m}, downstream: B}, B: {area: 1 km2}}}
        records: {file: records.csv, stamps: end}
        """));
  }

  @Test
  void soundRecordsHaveNoFinding() {
    assertEquals("", findings());
  }

  @Test
  void gapsSentinelsAndSpikes() {
    Arrays.fill(column("A.power"), 24, 34, NaN);
    column("B.outflow")[50] = -9999;
    column("B.forebay")[72] = 95;
    assertHas(
        findings(),
        "gap A 1 gap (power), 1 too long to bridge. The longest is 10 h",
        "sentinel B 1 sentinel left out: outflow at 2024-01-03T02:00Z",
        "spike B 1 spike left out: forebay at 2024-01-04T00:00Z");
  }

  @Test
  void aStuckGauge() {
    Arrays.fill(column("A.tailwater"), 48, 78, 80);
    assertHas(findings(), "stuck A.tailwater Stuck at 80 m for 30 h from 2024-01-03T00:00Z");
  }

  @Test
  void anImpossibleEfficiency() {
    change("A.power", power -> 2 * power);
    assertHas(findings(), "efficiency A", "its median is 1.8");
  }

  @Test
  void feetReadAsMetres() {
    change("A.forebay", level -> level / FOOT);
    assertHas(findings(), "unit A.forebay", "'unit: ft'");
  }

  @Test
  void anotherDatum() {
    change("A.forebay", level -> level + 3);
    change("A.tailwater", level -> level - 2);
    assertHas(
        findings(),
        "datum A.forebay The median, 103.00 m, is 2.00 m above",
        "datum A.tailwater",
        "uphill");
  }

  @Test
  void aChangeOfDatum() {
    Arrays.setAll(column("B.forebay"), hour -> column("B.forebay")[hour] - (hour < 240 ? 0 : 1));
    assertHas(findings(), "datum B.forebay Steps by -1.00 m at 2024-01-11T00:00Z");
  }

  @Test
  void metersThatDisagree() {
    change("B.outflow", flow -> 0.95 * flow);
    assertHas(findings(), "(5.0%) less than A.outflow", "5.0% less than turbine flow");
  }

  @Test
  void aColumnThatRunsADayLate() {
    delay("A.power", 24);
    assertHas(findings(), "clock A.power Runs 24 h late, against A.turbine", "'shift: -24 h'");
  }

  @Test
  void aWholePlantOnAnotherClock() {
    Stream.of("outflow", "turbine", "forebay", "tailwater", "power")
        .forEach(quantity -> delay("B." + quantity, 8));
    assertHas(findings(), "clock B.outflow Runs 8 h late, against the water from A");
  }
}
