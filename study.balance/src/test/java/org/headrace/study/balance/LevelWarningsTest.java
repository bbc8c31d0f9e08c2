package org.headrace.study.balance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.headrace.api.river.Limit;
import org.headrace.api.river.Plant;
import org.headrace.api.river.Pool;
import org.headrace.api.river.Quantity;
import org.headrace.testkit.TestNotes;
import org.junit.jupiter.api.Test;

class LevelWarningsTest {
  private static String told(Plant plant, double... levels) {
    TestNotes notes = new TestNotes();
    LevelWarnings.tell(
        OnePool.withLevels(OnePool.flows(plant, new double[levels.length - 1]), levels), notes);
    return notes.text();
  }

  @Test
  void theWorstBreachOfEachLimitIsToldAndRoundingIsNot() {
    Plant plant = Plant.builder("A").limit(Quantity.FOREBAY, Limit.between(99, 101)).build();
    assertEquals("", told(plant, 100, 101.0005, 98.9995));
    assertEquals(
        """
        warning: The simulated forebay of A rises above its limit, by 0.500 m at 2024-01-01T02:00:00Z.
        warning: The simulated forebay of A falls below its limit, by 0.250 m at 2024-01-01T03:00:00Z.\
        """,
        told(plant, 100, 101.2, 101.5, 98.75));
  }

  @Test
  void leavingTheStorageTableIsTold() {
    Pool table = Pool.ofTable(new double[] {99, 101}, new double[] {0, 1e6});
    String told = told(Plant.builder("A").pool(table).build(), 100, 98.7);
    assertTrue(told.contains("storage table, which is extended straight, by 0.300 m"), told);
  }
}
