package org.headrace.control.level;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LockingTest {
  @Test
  void aLockingUnderWayIsExpectedToPassTheRestOfTheLastOnesVolume() {
    Locking lock = new Locking();
    DoubleStream.of(0, 20, 20, 20, 20, 0).forEach(lock::observe);
    assertEquals(0, lock.expected(0));
    DoubleStream.of(5, 20).forEach(lock::observe);
    assertArrayEquals(
        new double[] {20, 20, 15, 0}, IntStream.range(0, 4).mapToDouble(lock::expected).toArray());
  }
}
