package org.headrace.study.calibration.routing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class PoolFitTest {
  private static final int HOURS = 90 * 24;
  private static final double AREA = 20e6;

  private final Random random = new Random(5);

  @Test
  void areaAndTravelTimeAreRecoveredThroughNoiseAndBias() throws UnidentifiedException {
    double[] release = peaking(2500, 0);
    PoolFit fit = PoolFit.of(records(List.of(release), delayed(release, 100)), new double[] {0});
    assertRecovered(AREA, fit.delay().area(), 0.04 * AREA);
    assertRecovered(6000, fit.delay().reaches().get(0).get(0), 180);
    assertTrue(fit.delay().rmse() < fit.muskingum().rmse());
  }

  @Test
  void eachBranchOfAConfluenceGetsItsOwnTravelTime() throws UnidentifiedException {
    double[] main = peaking(2500, 0);
    double[] side = peaking(1200, 2);
    double[] fromMain = delayed(main, 40);
    double[] arrival = delayed(side, 200);
    Arrays.setAll(arrival, hour -> arrival[hour] + fromMain[hour]);
    PoolFit fit = PoolFit.of(records(List.of(main, side), arrival), new double[] {0, 0});
    assertRecovered(2400, fit.delay().reaches().get(0).get(0), 300);
    assertRecovered(12_000, fit.delay().reaches().get(1).get(0), 600);
  }

  @Test
  void muskingumsParametersAreRecovered() throws UnidentifiedException {
    double k = 150;
    double x = 0.25;
    double[] release = peaking(2500, 0);
    double[] arrival = new double[HOURS];
    double storage = k * release[0];
    for (int minute = 0; minute < 60 * HOURS; minute++) {
      double in = release[minute / 60];
      double out = (storage / k - x * in) / (1 - x);
      storage += in - out;
      arrival[minute / 60] += out / 60;
    }
    PoolFit fit = PoolFit.of(records(List.of(release), arrival), new double[] {3600});
    assertRecovered(60 * k, fit.muskingum().reaches().get(0).get(0), 400);
    assertRecovered(x, fit.muskingum().reaches().get(0).get(1), 0.06);
    assertTrue(fit.muskingum().rmse() < fit.delay().rmse());
  }

  @Test
  void gapsAndAStuckMeterAreLeftOut() throws UnidentifiedException {
    double[] release = peaking(2500, 0);
    PoolRecords records = records(List.of(release), delayed(release, 100));
    Arrays.fill(records.releases().get(0), 300, 340, Double.NaN);
    Arrays.fill(records.level(), 700, 705, Double.NaN);
    records.localGain()[900] = Double.NaN;
    Arrays.fill(records.localGain(), 1200, 1212, 0);
    PoolFit fit = PoolFit.of(records, new double[] {0});
    assertEquals(AREA, fit.delay().area().value(), 0.04 * AREA);
    assertTrue(fit.faultyWindows() >= 1);
  }

  @Test
  void aSteadyReleaseLeavesItsTravelTimeOpen() throws UnidentifiedException {
    double[] steady = new double[HOURS];
    Arrays.fill(steady, 2500);
    PoolRecords records = records(List.of(steady), steady);
    Arrays.fill(records.releases().get(0), 2500);
    PoolFit fit = PoolFit.of(records, new double[] {3600});
    Estimate travel = fit.delay().reaches().get(0).get(0);
    assertEquals(fit.longestTravel(), travel.high() - travel.low());
    assertEquals(AREA, fit.delay().area().value(), 0.04 * AREA);
  }

  @Test
  void aConstantLevelOrTooFewRowsGiveTheirCause() {
    double[] release = peaking(2500, 0);
    PoolRecords records = records(List.of(release), release);
    Arrays.fill(records.level(), 100);
    assertTrue(cause(records).contains("forebay is constant"));
    Arrays.fill(records.localGain(), 60, HOURS, Double.NaN);
    assertTrue(cause(records).contains("1 unbroken stretches of 48 h, and 3 are needed"));
  }

  private static String cause(PoolRecords records) {
    return assertThrows(UnidentifiedException.class, () -> PoolFit.of(records, new double[] {0}))
        .toString();
  }

  /** The value is near the truth, and its interval is of the size of its error. */
  private static void assertRecovered(double truth, Estimate estimate, double tolerance) {
    double width = estimate.high() - estimate.low();
    assertEquals(truth, estimate.value(), tolerance, estimate.toString());
    assertEquals(truth, estimate.value(), width, estimate.toString());
    assertTrue(width < 4 * tolerance, estimate.toString());
  }

  private double[] peaking(double mean, double phase) {
    double[] flow = new double[HOURS];
    double whim = 0;
    for (int hour = 0; hour < HOURS; hour++) {
      whim = 0.7 * whim + 0.08 * random.nextGaussian();
      flow[hour] = mean * (1 + 0.35 * Math.sin(2 * Math.PI * hour / 24 + phase) + whim);
    }
    return flow;
  }

  private static double[] delayed(double[] release, int minutes) {
    double[] arrival = new double[HOURS];
    for (int minute = 0; minute < 60 * HOURS; minute++) {
      arrival[minute / 60] += release[Math.max(0, minute - minutes) / 60] / 60;
    }
    return arrival;
  }

  /**
   * Runs a pool that passes most of what arrives. Flow meters have 1.5% of noise; those above read
   * 3% high, and its own has a drifting bias. Levels have 1 cm of noise.
   */
  private PoolRecords records(List<double[]> releases, double[] arrival) {
    double mean = Arrays.stream(arrival).sum() / HOURS;
    double[] level = new double[HOURS + 1];
    double[] gain = new double[HOURS];
    double rise = 0;
    double whim = 0;
    for (int hour = 0; hour < HOURS; hour++) {
      whim = 0.8 * whim + 150 * random.nextGaussian();
      double outflow = mean + 0.8 * (arrival[hour] - mean) + 400 * rise + whim;
      rise += (arrival[hour] - outflow) * 3600 / AREA;
      level[hour + 1] = rise + 0.01 * random.nextGaussian();
      gain[hour] =
          -outflow * (1 + 0.015 * random.nextGaussian()) - 60 - 40 * Math.sin(hour / 150.0);
    }
    List<double[]> read = new ArrayList<>();
    for (double[] release : releases) {
      read.add(
          Arrays.stream(release).map(q -> q * (1.03 + 0.015 * random.nextGaussian())).toArray());
    }
    return new PoolRecords(3600, level, gain, read);
  }
}
