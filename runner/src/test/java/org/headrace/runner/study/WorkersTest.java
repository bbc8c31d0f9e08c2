package org.headrace.runner.study;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Set;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.headrace.api.RunFailedException;
import org.junit.jupiter.api.Test;

class WorkersTest {
  private static <T> List<Supplier<T>> tasks(int count, IntFunction<T> task) {
    return IntStream.range(0, count).<Supplier<T>>mapToObj(i -> () -> task.apply(i)).toList();
  }

  @Property(seed = "6", tries = 20)
  void nestedWorkKeepsItsOrderItsNotesAndItsThreadLimit(
      @ForAll @IntRange(min = 1, max = 6) int jobs) {
    NoteBook notes = new NoteBook();
    Workers workers = new Workers(jobs, notes);
    AtomicInteger busy = new AtomicInteger();
    AtomicInteger most = new AtomicInteger();
    IntFunction<Integer> leaf =
        n -> {
          most.accumulateAndGet(busy.incrementAndGet(), Math::max);
          LockSupport.parkNanos(100_000);
          notes.add("note " + n);
          busy.decrementAndGet();
          return n;
        };
    List<List<Integer>> results =
        workers.run(tasks(3, i -> workers.run(tasks(3, j -> leaf.apply(3 * i + j)))));

    assertEquals(List.of(List.of(0, 1, 2), List.of(3, 4, 5), List.of(6, 7, 8)), results);
    assertEquals(IntStream.range(0, 9).mapToObj(n -> "note " + n).toList(), notes.notes());
    assertTrue(most.get() <= jobs, most + " at once");
  }

  @Test
  void tasksRunAtTheSameTime() {
    CyclicBarrier all = new CyclicBarrier(3);
    List<Integer> arrivals = new Workers(3, new NoteBook()).run(tasks(3, i -> meet(all)));
    assertEquals(Set.of(0, 1, 2), Set.copyOf(arrivals));
  }

  @Test
  void theFirstFailureInOrderIsThrown() {
    CyclicBarrier both = new CyclicBarrier(2);
    List<Supplier<Integer>> failing =
        tasks(
            2,
            i -> {
              meet(both);
              LockSupport.parkNanos(i == 0 ? 5_000_000 : 0);
              throw new RunFailedException("task " + i);
            });
    Workers workers = new Workers(2, new NoteBook());
    assertEquals(
        "task 0", assertThrows(RunFailedException.class, () -> workers.run(failing)).getMessage());
  }

  private static int meet(CyclicBarrier barrier) {
    try {
      return barrier.await(20, TimeUnit.SECONDS);
    } catch (Exception e) {
      throw new AssertionError(e);
    }
  }
}
