package org.headrace.report.chart;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.headrace.api.result.Trace;
import org.headrace.api.result.Trace.Style;
import org.junit.jupiter.api.Test;

class PointsTest {
  private static final int COUNT = 5000;
  private static final int LIMIT = 100;
  private static final double[] X = IntStream.range(0, COUNT).asDoubleStream().toArray();

  private static double[] noise(long seed) {
    return DoubleStream.generate(new Random(seed)::nextGaussian).limit(COUNT).toArray();
  }

  private static DoubleSummaryStatistics range(double[] values) {
    return Arrays.stream(values).summaryStatistics();
  }

  @Property(seed = "5", tries = 30)
  void thinningKeepsTheExtremesOfEveryTenthAtTheirOwnTimes(@ForAll long seed) {
    double[] y = noise(seed);
    Points points = Points.of(Trace.of("a", Style.LINE, X, y), LIMIT);
    assertTrue(points.thinned() && points.x().length <= LIMIT + 2);
    assertArrayEquals(Arrays.stream(points.x()).map(x -> y[(int) x]).toArray(), points.y());
    List<Double> kept = Arrays.stream(points.y()).boxed().toList();
    for (int from = 0; from < COUNT; from += COUNT / 10) {
      DoubleSummaryStatistics part = range(Arrays.copyOfRange(y, from, from + COUNT / 10));
      assertTrue(kept.contains(part.getMin()) && kept.contains(part.getMax()));
    }
  }

  @Test
  void aGapOfOneStepSurvivesThinning() {
    double[] y = noise(1);
    y[1234] = Double.NaN;
    Points points = Points.of(Trace.of("a", Style.STEPS, X, y), LIMIT);
    assertEquals(Double.NaN, points.y()[Arrays.binarySearch(points.x(), 1234)]);
  }

  @Test
  void aLimitThatChangesOnceNeedsFourPointsAndLosesNothing() {
    Points points =
        Points.of(
            Trace.of("max", Style.LIMIT, X, Arrays.stream(X).map(x -> x < 70 ? 1 : 2).toArray()),
            LIMIT);
    assertArrayEquals(new double[] {0, 69, 70, COUNT - 1}, points.x());
    assertFalse(points.thinned());
  }

  @Test
  void aBandKeepsItsLowestBottomAndItsHighestTop() {
    Points points = Points.of(Trace.band("a", X, noise(1), noise(2)), LIMIT);
    assertEquals(range(noise(1)).getMin(), range(points.y()).getMin());
    assertEquals(range(noise(2)).getMax(), range(points.upper()).getMax());
  }

  @Test
  void layersThatAlwaysAddUpToTheLoadStillDoWhenThinned() {
    double[] first = noise(1);
    double[] second = noise(2);
    double[] third =
        IntStream.range(0, COUNT)
            .mapToDouble(i -> 100 + (i == 777 ? 50 : 0) - first[i] - second[i])
            .toArray();
    List<Points> layers =
        Points.stack(
            Stream.of(first, second, third).map(y -> Trace.of("a", Style.STACKED, X, y)).toList(),
            LIMIT);
    double[] x = layers.get(0).x();
    assertTrue(Arrays.binarySearch(x, 777) >= 0);
    for (int i = 0; i < x.length; i++) {
      int at = i;
      assertEquals(
          x[i] == 777 ? 150 : 100, layers.stream().mapToDouble(layer -> layer.y()[at]).sum(), 1e-9);
    }
  }

  @Test
  void layersOnDifferentStepsHoldTheirValues() {
    List<Points> layers =
        Points.stack(
            List.of(
                Trace.of("a", Style.STACKED, new double[] {0, 2}, new double[] {5, 6}),
                Trace.of("b", Style.STACKED, new double[] {1, 2, 3}, new double[] {7, 8, 9})),
            LIMIT);
    assertArrayEquals(new double[] {5, 5, 6, Double.NaN}, layers.get(0).y());
    assertArrayEquals(new double[] {Double.NaN, 7, 8, 9}, layers.get(1).y());
  }

  @Test
  void aThinnedCloudKeepsAnOutlierThatIsExtremeOnNeitherAxis() {
    double[] y = X.clone();
    y[1000] = 4000;
    Points points = Points.of(Trace.of("a", Style.POINTS, X, y), LIMIT);
    assertTrue(points.x().length <= LIMIT + 4);
    assertEquals(4000, points.y()[Arrays.binarySearch(points.x(), 1000)]);
  }
}
