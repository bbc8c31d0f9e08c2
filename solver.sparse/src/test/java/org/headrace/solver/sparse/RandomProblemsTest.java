package org.headrace.solver.sparse;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.headrace.api.solver.Label;
import org.headrace.api.solver.ProblemBuilder;
import org.headrace.api.solver.Residuals;
import org.headrace.api.solver.Solution;
import org.headrace.api.solver.Solver;
import org.headrace.api.solver.SolverFactory;
import org.headrace.api.solver.Status;
import org.headrace.testkit.TestProblems;
import org.headrace.testkit.TestServices;
import org.junit.jupiter.api.Test;

class RandomProblemsTest {
  private static Solver solver(String... options) {
    SolverFactory factory = new SparseSolverFactory();
    return factory.create(TestServices.of().settings(factory, options));
  }

  private static void assertObjective(double expected, Solution solution) {
    assertEquals(Status.OPTIMAL, solution.status(), solution.message());
    assertEquals(expected, solution.objective(), 1e-6 * (1 + Math.abs(expected)));
  }

  @Property(seed = "1", tries = 200)
  void findsAPlantedOptimum(
      @ForAll long seed,
      @ForAll @IntRange(min = 1, max = 60) int variables,
      @ForAll @IntRange(max = 60) int rows,
      @ForAll @IntRange(max = 30) int rank,
      @ForAll @IntRange(max = 3) int spread) {
    TestProblems.Known known = TestProblems.planted(seed, variables, rows, rank, spread);
    Solution solution = solver().solve(known.problem());
    assertObjective(known.objective(), solution);
    assertTrue(Residuals.infeasibility(known.problem(), solution::value) <= 1e-6);
  }

  @Property(seed = "2", tries = 30)
  void warmStartsAgreeWithTightColdSolvesAndSaveIterations(@ForAll long seed) {
    ProblemBuilder problem = TestProblems.planted(seed, 40, 30, 0, 1).problem();
    IntStream.range(0, 40).forEach(j -> problem.addSquare(j, 0, 0.1));
    int[] same = IntStream.range(0, 40).toArray();
    Solver rolling = solver();
    int cold = rolling.solve(problem).iterations();
    int warm = 0;
    for (int interval = 0; interval < 5; interval++) {
      problem.addCost(interval, 0.01);
      Solution next = rolling.solveNext(problem, same, Arrays.copyOf(same, 30));
      assertObjective(solver("tolerance", "1e-10").solve(problem).objective(), next);
      warm += next.iterations();
    }
    assertTrue(warm < 5 * cold, warm + " against " + cold + " each");
  }

  @Property(seed = "3", tries = 40)
  void branchAndBoundAgreesWithEnumeration(
      @ForAll long seed, @ForAll @IntRange(min = 2, max = 8) int integers) {
    TestProblems.Known known = TestProblems.enumerated(seed, integers);
    assertObjective(known.objective(), solver("gap", "0").solve(known.problem()));
    Solution loose = solver("gap", "0.2").solve(known.problem());
    assertTrue(loose.bound() <= known.objective() + 1e-6);
    assertTrue(loose.objective() - known.objective() <= 0.2 * Math.abs(loose.objective()) + 1e-6);
  }

  /** A pool of 10 that gains 1 a step and must release 3 from step 4 on is dry in step 10. */
  @Test
  void aConflictNamesTheLimitsAndTheStepsAtWhichTheyClash() {
    ProblemBuilder problem = new ProblemBuilder();
    int before = problem.addVariable("storage", "A", -1, 10, 10);
    for (int k = 0; k < 12; k++) {
      int release = problem.addVariable("release", "A", k, k < 4 || k > 10 ? 0 : 3.1, 9);
      int storage = problem.addVariable("storage", "A", k, k == 10 ? 0 : -100, 100);
      int balance = problem.addRow("balance", "A", k, 1, 1);
      problem.addTerm(balance, storage, 1);
      problem.addTerm(balance, before, -1);
      problem.addTerm(balance, release, 1);
      problem.addSquare(release, 2, 1);
      before = storage;
    }
    Solution solution = solver().solve(problem);
    assertEquals(Status.INFEASIBLE, solution.status());
    Set<Label> expected =
        new HashSet<>(Set.of(new Label("storage", "A", -1), new Label("storage", "A", 10)));
    for (int k = 0; k <= 10; k++) {
      expected.addAll(List.of(new Label("balance", "A", k), new Label("release", "A", k)));
    }
    assertEquals(expected, Set.copyOf(solution.conflict()));
  }
}
