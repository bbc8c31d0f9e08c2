package org.headrace.estimator.spline;

import static org.headrace.estimator.spline.Bench.END;
import static org.headrace.estimator.spline.Bench.JOIN;
import static org.headrace.estimator.spline.Bench.MID;
import static org.headrace.estimator.spline.Bench.SIDE;
import static org.headrace.estimator.spline.Bench.STEPS;
import static org.headrace.estimator.spline.Bench.TOP;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.headrace.api.BadInputException;
import org.headrace.api.model.Hydraulics;
import org.headrace.api.option.Node;
import org.headrace.api.option.Settings;
import org.headrace.api.records.Estimator;
import org.headrace.api.river.Quantity;
import org.headrace.api.river.River;
import org.headrace.api.river.Trajectory;
import org.headrace.testkit.EstimatorContract;
import org.headrace.testkit.TestRivers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SplineEstimatorTest extends EstimatorContract {
  private final Estimator spline = new SplineEstimator();
  private final Bench bench = Bench.delay();

  @Override
  protected Estimator estimator() {
    return spline;
  }

  @Override
  protected Hydraulics hydraulics(River river) {
    return bench.hydraulics;
  }

  @Override
  protected Settings settings() {
    return Bench.SERVICES.settings(spline);
  }

  @ParameterizedTest
  @ValueSource(ints = {TOP, MID, JOIN, END})
  void aDriftingBiasIsRecoveredFromAnyAnchor(int anchor) {
    Trajectory reconciled = bench.reconcile(spline, drifting(bench, anchor), "anchor", id(anchor));
    assertEquals(0, bench.worstFlowError(reconciled), 1.5);
    assertEquals(0, bench.worstEndError(reconciled), 1e-6);
    assertTrue(bench.notes.text().contains("the outflow of SIDE is trusted"), bench.notes.text());
  }

  @ParameterizedTest
  @ValueSource(ints = {TOP, END})
  void aDriftingBiasIsRecoveredThroughReachesThatSpreadTheWater(int anchor) {
    Bench spreading = Bench.muskingum();
    Trajectory reconciled =
        spreading.reconcile(spline, drifting(spreading, anchor), "anchor", id(anchor));
    assertEquals(0, spreading.worstFlowError(reconciled), 3);
    assertEquals(0, spreading.worstEndError(reconciled), 1e-6);
  }

  @Test
  void anAnchorOnATributaryCorrectsTheRiverBelowItsMouth() {
    Trajectory measured = TestRivers.misread(bench.truth, JOIN, step -> 30);
    assertEquals(
        0, bench.worstFlowError(bench.reconcile(spline, measured, "anchor", "SIDE")), 0.05);
    assertTrue(bench.notes.text().contains("the outflow of MID is trusted"));
  }

  @Test
  void withAnchorsOnTheMainStemTheSideBranchTakesTheCorrection() {
    Trajectory measured = TestRivers.misread(bench.truth, SIDE, step -> 30);
    Node anchors = Node.map().with("anchor", Node.list(List.of(Node.of("MID"), Node.of("JOIN"))));
    Settings settings = Settings.read(spline.options(), anchors, Bench.SERVICES);
    Trajectory reconciled = spline.reconcile(measured, bench.hydraulics, settings, bench.notes);
    assertEquals(0, bench.worstFlowError(reconciled), 0.5);
  }

  @Test
  void noiseInTheLevelsHardlyDisturbsTheCorrection() {
    Random random = new Random(3);
    double[] noisy = bench.truth.get(END, Quantity.FOREBAY).clone();
    Arrays.setAll(noisy, k -> noisy[k] + (k % STEPS == 0 ? 0 : 0.01 * random.nextGaussian()));
    Trajectory measured =
        drifting(bench, TOP).toBuilder().set(END, Quantity.FOREBAY, noisy).build();
    assertEquals(0, bench.worstFlowError(bench.reconcile(spline, measured)), 10);
  }

  @Test
  void aToleranceOfZeroGivesTheBalancedLine() {
    Trajectory measured = TestRivers.misread(bench.truth, END, step -> step < STEPS / 4 ? 80 : 0);
    double[] corrected =
        bench.reconcile(spline, measured, "tolerance", "0").get(END, Quantity.OUTFLOW);
    double[] lessTheMean =
        Arrays.stream(measured.get(END, Quantity.OUTFLOW)).map(flow -> flow - 20).toArray();
    assertArrayEquals(lessTheMean, corrected, 1e-4);
    // The solver's answer tends to the same line.
    Trajectory nearly = bench.reconcile(spline, measured, "tolerance", "1e-6");
    assertArrayEquals(lessTheMean, nearly.get(END, Quantity.OUTFLOW), 0.01);
  }

  @Test
  void aFlatFlowsCorrectionRampsNoFasterThanTheFloorAllows() {
    double[] flat = new double[STEPS];
    Arrays.fill(flat, 860);
    Trajectory measured =
        bench.truth.toBuilder()
            .set(END, Quantity.OUTFLOW, flat)
            .set(END, Quantity.TURBINE, flat)
            .build();
    // 0.1 of 1% of 860 m3/s each hour, over a quarter of an hour.
    assertEquals(0.215, steepest(bench.reconcile(spline, measured)), 1e-4);
    assertTrue(steepest(bench.reconcile(new FreeSplineEstimator(), measured)) > 5);
  }

  @Test
  void aPlantThatStopsEachNightKeepsItsBalanceAndIsReported() {
    double[] turbine = new double[STEPS];
    Arrays.setAll(turbine, step -> step % 96 < 48 ? 0 : 1720);
    Trajectory nightly =
        bench.truth.toBuilder()
            .set(END, Quantity.OUTFLOW, turbine)
            .set(END, Quantity.TURBINE, turbine)
            .build();
    Trajectory truth = bench.hydraulics.route(nightly);
    Trajectory reconciled =
        bench.reconcile(spline, TestRivers.misread(truth, END, step -> 0.05 * turbine[step]));
    assertEquals(0, Arrays.stream(reconciled.get(END, Quantity.TURBINE)).min().orElseThrow());
    assertArrayEquals(
        truth.get(END, Quantity.FOREBAY), reconciled.get(END, Quantity.FOREBAY), 0.02);
    assertEquals(
        truth.get(END, Quantity.FOREBAY)[STEPS],
        reconciled.get(END, Quantity.FOREBAY)[STEPS],
        1e-6);
    assertTrue(
        bench.notes.text().contains("the outflow of END was cut short in 240 of 480 steps"),
        bench.notes.text());
  }

  @Test
  void aPoolThatNoTurbineFlowCanBalanceIsReported() {
    Trajectory measured =
        TestRivers.misread(bench.truth, END, step -> 50).toBuilder()
            .set(END, Quantity.TURBINE, new double[STEPS])
            .build();
    bench.reconcile(spline, measured);
    // 50 m3/s for five days, from 20 km2.
    assertTrue(
        bench.notes.text().contains("which ends -1.080 m from its record"), bench.notes.text());
  }

  @ParameterizedTest
  @ValueSource(ints = {15, 30, 60})
  void aPeriodShorterThanATravelTimeCorrectsTheLocalInflowInstead(int minutes) {
    Bench brief = Bench.delay(Duration.ofMinutes(minutes));
    Trajectory measured = TestRivers.misread(brief.truth, JOIN, step -> 30);
    assertEquals(0, brief.worstEndError(brief.reconcile(spline, measured, "anchor", "JOIN")), 1e-6);
    assertTrue(brief.notes.text().contains("so the inflow of JOIN is corrected instead"));
  }

  @Test
  void anUnknownAnchorIsRefusedBeforeAnyWork() {
    Settings settings = Bench.SERVICES.settings(spline, "anchor", "MIDD");
    BadInputException error =
        assertThrows(BadInputException.class, () -> spline.check(bench.truth.river(), settings));
    assertTrue(error.toString().contains("Did you mean 'MID'?"));
  }

  /** Every main-stem meter but the anchor's is off by up to 90 m3/s, in a slow swing of its own. */
  private static Trajectory drifting(Bench bench, int anchor) {
    Trajectory measured = bench.truth;
    for (int plant : new int[] {TOP, MID, JOIN, END}) {
      if (plant != anchor) {
        measured =
            TestRivers.misread(measured, plant, step -> 50 + 40 * Math.sin(step / 120.0 + plant));
      }
    }
    return measured;
  }

  private String id(int plant) {
    return bench.truth.river().plant(plant).id();
  }

  private static double steepest(Trajectory reconciled) {
    double[] flow = reconciled.get(END, Quantity.OUTFLOW);
    return IntStream.range(1, STEPS)
        .mapToDouble(k -> Math.abs(flow[k] - flow[k - 1]))
        .max()
        .orElseThrow();
  }
}
