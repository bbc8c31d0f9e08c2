package org.headrace.solver.sparse;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class LdlTest {
  /** From a few entries a row, which gives short columns only, to many, which gives panels. */
  @Property(seed = "1", tries = 60)
  void solvesQuasiDefiniteSystemsOfAnyDensity(
      @ForAll long seed,
      @ForAll @IntRange(min = 1, max = 150) int size,
      @ForAll @IntRange(max = 8) int perRow,
      @ForAll boolean thorough) {
    Random random = new Random(seed);
    int positive = random.nextInt(size + 1);
    double[][] matrix = new double[size][size];
    for (int entry = 0; entry < perRow * size; entry++) {
      int i = random.nextInt(size);
      int j = random.nextInt(size);
      matrix[i][j] = matrix[j][i] = random.nextDouble(-1, 1);
    }
    int[][] neighbours = new int[size][];
    for (int i = 0; i < size; i++) {
      int row = i;
      neighbours[i] =
          IntStream.range(0, size).filter(j -> j != row && matrix[row][j] != 0).toArray();
      matrix[i][i] = (i < positive ? 1 : -1) * (1 + neighbours[i].length);
    }
    FactorPattern pattern = new FactorPattern(Ordering.of(neighbours, thorough));
    Ldl ldl = new Ldl(pattern, positive);
    double[] chosen = random.doubles(size, -1, 1).toArray();
    double[] right = new double[size];
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        right[i] += matrix[i][j] * chosen[j];
        if (matrix[i][j] != 0) {
          ldl.value[pattern.entry(i, j)] = matrix[i][j];
        }
      }
    }
    assertEquals(0, ldl.factor(1e-12));
    double[] answer = new double[size];
    ldl.solve(right, answer);
    assertArrayEquals(chosen, answer, 1e-12);
  }

  /** A band so long that its short columns fall into several stretches. */
  @Test
  void solvesALongBand() {
    int size = 7000;
    int[][] neighbours = new int[size][];
    Arrays.setAll(
        neighbours,
        i -> IntStream.of(i - 5, i - 1, i + 1, i + 5).filter(j -> j >= 0 && j < size).toArray());
    FactorPattern pattern = new FactorPattern(Ordering.of(neighbours, false));
    Ldl ldl = new Ldl(pattern, size);
    double[] chosen = new Random(1).doubles(size, -1, 1).toArray();
    double[] right = new double[size];
    for (int i = 0; i < size; i++) {
      ldl.value[pattern.entry(i, i)] = 5;
      right[i] = 5 * chosen[i];
      for (int j : neighbours[i]) {
        ldl.value[pattern.entry(i, j)] = -1;
        right[i] -= chosen[j];
      }
    }
    assertEquals(0, ldl.factor(1e-12));
    double[] answer = new double[size];
    ldl.solve(right, answer);
    assertArrayEquals(chosen, answer, 1e-12);
  }

  /** Taken row by row, a k by k grid makes a band of k^3 entries. */
  @Test
  void ordersGridsFarBetterThanABandAndBetterStillIfThorough() {
    int saved = 0;
    for (int side = 40; side < 50; side++) {
      int quick = Arrays.stream(Ordering.of(grid(side), false).count).sum();
      assertTrue(quick < side * side * side / 3, quick + " entries");
      saved += quick - Arrays.stream(Ordering.of(grid(side), true).count).sum();
    }
    assertTrue(saved > 0, saved + " entries");
  }

  private static int[][] grid(int side) {
    int[][] neighbours = new int[side * side][];
    Arrays.setAll(
        neighbours,
        i ->
            IntStream.of(
                    i - side, i % side > 0 ? i - 1 : -1, (i + 1) % side > 0 ? i + 1 : -1, i + side)
                .filter(j -> j >= 0 && j < side * side)
                .toArray());
    return neighbours;
  }

  @Test
  void ordersATreeWithoutFill() {
    int size = 63;
    int[][] neighbours = new int[size][];
    Arrays.setAll(
        neighbours,
        node ->
            IntStream.of((node - 1) / 2, 2 * node + 1, 2 * node + 2)
                .filter(other -> other != node && other < size)
                .toArray());
    assertEquals(2 * size - 1, new FactorPattern(Ordering.of(neighbours, false)).entries());
  }
}
