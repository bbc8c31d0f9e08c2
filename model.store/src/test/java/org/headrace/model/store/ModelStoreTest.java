package org.headrace.model.store;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.reflect.Proxy;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.headrace.api.BadInputException;
import org.headrace.api.model.Fitting;
import org.headrace.api.model.Hpf;
import org.headrace.api.model.HpfFactory;
import org.headrace.api.model.Models;
import org.headrace.api.option.Choice;
import org.headrace.api.option.Node;
import org.headrace.api.option.Option;
import org.headrace.api.option.Settings;
import org.headrace.api.option.Type;
import org.headrace.api.records.Observations;
import org.headrace.api.records.Observations.Column;
import org.headrace.api.records.Records;
import org.headrace.api.river.Plant;
import org.headrace.api.river.River;
import org.headrace.api.series.Period;
import org.headrace.api.study.StudyContext;
import org.headrace.testkit.TestFitting;
import org.headrace.testkit.TestNotes;
import org.headrace.testkit.TestServices;
import org.junit.jupiter.api.Test;

class ModelStoreTest {
  private static final Observations ROWS = TestFitting.syntheticRows(200, true);
  private static final Period CALIBRATION = day(0);

  private final TestNotes notes = new TestNotes();
  private final AtomicInteger fits = new AtomicInteger();

  /** An HPF whose power is the number of rows that it was fitted to. */
  private final class Counting implements HpfFactory {
    private final boolean asksForUse;

    Counting(boolean asksForUse) {
      this.asksForUse = asksForUse;
    }

    @Override
    public String name() {
      return "counting";
    }

    @Override
    public String summary() {
      return "Counts its fits.";
    }

    @Override
    public List<Option<?>> parameters() {
      return List.of();
    }

    @Override
    public Hpf fit(Fitting fitting) {
      fits.incrementAndGet();
      if (asksForUse) {
        fitting.use();
      }
      return new RowCount(fitting.rows().size());
    }

    @Override
    public Hpf load(Settings parameters, Settings settings) {
      return new RowCount(0);
    }
  }

  private record RowCount(int rows) implements Hpf {
    @Override
    public double power(double flow, double head) {
      return rows;
    }

    @Override
    public Node parameters() {
      return Node.map();
    }
  }

  private static Period day(int day) {
    return new Period(
        Instant.ofEpochSecond(86_400L * day), Instant.ofEpochSecond(86_400L * (day + 1)));
  }

  private static Observations changed(
      Observations rows, Column column, int count, DoubleUnaryOperator change) {
    return rows.with(
        column,
        IntStream.range(0, rows.size())
            .mapToDouble(
                row ->
                    row < count
                        ? change.applyAsDouble(rows.get(column, row))
                        : rows.get(column, row))
            .toArray());
  }

  private Models store(Function<Period, Observations> recorded) {
    ModelKeys keys = new ModelKeys();
    Node study =
        Node.map()
            .with("records", "in memory")
            .with(
                "calibration",
                Node.map()
                    .with("from", CALIBRATION.from().toString())
                    .with("to", CALIBRATION.to().toString()));
    Settings settings =
        Settings.read(
            List.of(ModelKeys.CALIBRATION, Option.of("records", Type.text(), "")),
            study,
            TestServices.of());
    Records records =
        (Records)
            Proxy.newProxyInstance(
                getClass().getClassLoader(),
                new Class<?>[] {Records.class},
                (proxy, method, args) -> recorded.apply((Period) args[1]));
    River river = River.of("test", List.of(ROWS.plant(), Plant.builder("LOWER").build()));
    Map<String, Object> answers =
        Map.of(
            "settings",
            settings,
            "records",
            records,
            "river",
            river,
            "notes",
            notes,
            "services",
            TestServices.of());
    return keys.read(
        (StudyContext)
            Proxy.newProxyInstance(
                getClass().getClassLoader(),
                new Class<?>[] {StudyContext.class},
                (proxy, method, args) -> answers.get(method.getName())),
        path -> {});
  }

  private Choice<HpfFactory> counting(boolean asksForUse) {
    return Choice.read(
        HpfFactory.class, Node.of("counting"), TestServices.of(new Counting(asksForUse)));
  }

  @Test
  void aModelIsFittedOnceForAllPeriodsAndThreads() {
    Models models = store(period -> ROWS);
    IntStream.range(0, 40).parallel().forEach(i -> models.hpf(counting(false), 0, day(1 + i % 5)));
    assertEquals(1, fits.get());
    assertEquals("", notes.text());
  }

  @Test
  void aModelThatAsksForItsUseIsFittedOnceForEachPeriod() {
    Models models = store(period -> ROWS);
    IntStream.range(0, 40).parallel().forEach(i -> models.hpf(counting(true), 0, day(1 + i % 5)));
    assertEquals(5, fits.get());
  }

  @Test
  void blankIdleAndIncredibleRowsAreLeftOutAndCounted() {
    Observations halved = changed(ROWS, Column.POWER, 9, power -> power / 2);
    Observations faulty =
        changed(
            changed(halved, Column.TURBINE, 5, flow -> 0), Column.FOREBAY, 2, level -> Double.NaN);
    assertEquals(191, store(period -> faulty).hpf(counting(false), 0, day(1)).power(1, 1));
    assertTrue(
        notes
            .text()
            .contains(
                "2 with a blank, a sentinel or a spike, 3 with no flow, head or power, 4 with an efficiency"),
        notes.text());
  }

  @Test
  void useAtOtherHeadsGivesAWarning() {
    store(
            period ->
                period.equals(CALIBRATION)
                    ? ROWS
                    : changed(ROWS, Column.FOREBAY, 50, level -> level - 8))
        .hpf(counting(false), 0, day(1));
    assertTrue(
        notes.text().matches("warning: UPPER: the HPF is used outside.*head.*50 of 200 rows.*"),
        notes.text());
  }

  @Test
  void aSlightExcursionIsOnlyNoted() {
    // Flows were fitted from 200 to 2,000 m3/s.
    store(period -> period.equals(CALIBRATION) ? ROWS : changed(ROWS, Column.TURBINE, 9, q -> 100))
        .hpf(counting(false), 0, day(1));
    assertTrue(
        notes.text().matches("UPPER: the HPF is used slightly outside.*9 of 200 rows.*"),
        notes.text());
  }

  @Test
  void powerInTheWrongUnitIsRefused() {
    Models models = store(period -> changed(ROWS, Column.POWER, 200, power -> 1000 * power));
    assertTrue(
        assertThrows(BadInputException.class, () -> models.hpfRows(0, CALIBRATION))
            .getMessage()
            .contains("check the units"));
  }
}
