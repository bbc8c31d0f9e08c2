package org.headrace.testkit;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.headrace.api.BadInputException;
import org.headrace.api.model.PlantModel;
import org.headrace.api.model.PlantModelFactory;
import org.headrace.api.option.Node;
import org.headrace.api.option.Settings;
import org.headrace.api.records.Observations;
import org.headrace.api.records.Observations.Column;
import org.junit.jupiter.api.Test;

/** What tailraces and HPFs must both do. Extend {@link TailraceContract} or {@link HpfContract}. */
public abstract class PlantModelContract<M extends PlantModel> {
  static final int ROWS = 400;

  PlantModelContract() {}

  protected abstract PlantModelFactory<M> factory();

  /** The options to fit with; the defaults, unless overridden. */
  protected Settings settings() {
    return TestServices.of().settings(factory());
  }

  /**
   * The model under test, fitted to {@link TestFitting#syntheticRows}. For a model that can only be
   * given, override this to {@link #load} parameters that suit those rows.
   */
  protected M model() {
    return fit(TestFitting.syntheticRows(ROWS, true));
  }

  protected final M fit(Observations rows) {
    return factory().fit(TestFitting.of(rows, settings()));
  }

  protected final M load(Node parameters) {
    return factory()
        .load(Settings.read(factory().parameters(), parameters, TestServices.of()), settings());
  }

  /** What the model gives for each of these rows. */
  abstract double[] predict(M model, Observations rows);

  /** What was recorded in each of them. */
  abstract Column response();

  @Test
  public void explainsMostOfTheVarianceOfItsRows() {
    Observations rows = TestFitting.syntheticRows(ROWS, true);
    double[] predicted = predict(model(), rows);
    double mean =
        IntStream.range(0, ROWS)
            .mapToDouble(row -> rows.get(response(), row))
            .average()
            .orElseThrow();
    double error = 0;
    double variance = 0;
    for (int row = 0; row < ROWS; row++) {
      error += Math.pow(predicted[row] - rows.get(response(), row), 2);
      variance += Math.pow(mean - rows.get(response(), row), 2);
    }
    assertTrue(error < 0.2 * variance, "R2 is " + (1 - error / variance));
  }

  @Test
  public void savedParametersLoadBackExactly() {
    M model = model();
    M loaded = load(model.parameters());
    Observations rows = TestFitting.syntheticRows(ROWS, true);
    assertArrayEquals(predict(model, rows), predict(loaded, rows));
    assertEquals(model.parameters(), loaded.parameters());
  }

  @Test
  public void theSameRowsGiveTheSameModel() {
    assertEquals(model().parameters(), model().parameters());
  }

  @Test
  public void oneRowIsRefusedByPlantOrGivesFiniteValues() {
    assertRefusedOrFinite(TestFitting.syntheticRows(1, true));
  }

  @Test
  public void aConstantColumnIsRefusedByPlantOrGivesFiniteValues() {
    double[] steady = new double[ROWS];
    Arrays.fill(steady, 1000);
    assertRefusedOrFinite(
        TestFitting.syntheticRows(ROWS, true)
            .with(Column.OUTFLOW, steady)
            .with(Column.TURBINE, steady));
  }

  final void assertRefusedOrFinite(Observations rows) {
    try {
      assertTrue(
          Arrays.stream(predict(fit(rows), rows)).allMatch(Double::isFinite), "finite values");
    } catch (BadInputException refusal) {
      String message = String.valueOf(refusal.getMessage());
      assertTrue(message.contains(TestFitting.PLANT), "the plant is named in: " + message);
    }
  }
}
