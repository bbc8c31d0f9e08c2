package org.headrace.testkit;

import static org.headrace.testkit.TestProblems.INFINITY;
import static org.headrace.testkit.TestProblems.row;
import static org.headrace.testkit.TestProblems.variables;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.headrace.api.solver.Label;
import org.headrace.api.solver.Problem;
import org.headrace.api.solver.ProblemBuilder;
import org.headrace.api.solver.Residuals;
import org.headrace.api.solver.Solution;
import org.headrace.api.solver.Solver;
import org.headrace.api.solver.SolverFactory;
import org.headrace.api.solver.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What every solver must do. Extend it in a test, and supply the factory. */
public abstract class SolverContract {
  private static final double CLOSE = 1e-5;

  protected abstract SolverFactory factory();

  /** A fresh solver, with options written as in a study file. */
  protected final Solver solver(String... keysAndValues) {
    return factory().create(TestServices.of().settings(factory(), keysAndValues));
  }

  /** Checks a solution against the problem and its known optimum. */
  protected static void assertOptimum(double objective, Problem problem, Solution solution) {
    assertEquals(Status.OPTIMAL, solution.status(), solution.message());
    assertEquals(
        objective, solution.objective(), CLOSE * (objective == 0 ? 1 : Math.abs(objective)));
    assertEquals(Residuals.objective(problem, solution::value), solution.objective());
    assertTrue(Residuals.infeasibility(problem, solution::value) <= 1e-6);
    if (solution.hasMultipliers()) {
      assertTrue(Residuals.suboptimality(problem, solution::value, solution::multiplier) <= CLOSE);
    }
  }

  private Solution solved(double objective, Problem problem) {
    Solution solution = solver().solve(problem);
    assertOptimum(objective, problem, solution);
    return solution;
  }

  /** The nearest point to (3, 2) with x + y at most 3 is (2, 1). */
  private static ProblemBuilder projection(double weight) {
    ProblemBuilder problem = variables(0, 10, 0, 0);
    problem.addSquare(0, 3, weight);
    problem.addSquare(1, 2, weight);
    row(problem, "sum", -INFINITY, 3, 1, 1);
    return problem;
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-9, 1, 1e9})
  void projectsOntoARowWhateverTheSizeOfTheObjective(double weight) {
    Solution solution = solved(2 * weight, projection(weight));
    assertEquals(2, solution.value(0), CLOSE);
    assertEquals(1, solution.value(1), CLOSE);
    assertEquals(-2 * weight, solution.multiplier(0), 10 * CLOSE * weight);
  }

  @Test
  void solvesALinearProgramWithItsShadowPrices() {
    ProblemBuilder problem = variables(0, INFINITY, -3, -5);
    row(problem, "idle", -INFINITY, 4, 1, 0);
    row(problem, "upper", -INFINITY, 12, 0, 2);
    row(problem, "lower", -18, INFINITY, -3, -2);
    Solution solution = solved(-36, problem);
    assertEquals(0, solution.multiplier(0), CLOSE);
    assertEquals(-1.5, solution.multiplier(1), CLOSE);
    assertEquals(1, solution.multiplier(2), CLOSE);
  }

  @Test
  void takesFreeVariablesAndDependentEqualities() {
    ProblemBuilder problem = variables(-INFINITY, INFINITY, 0, 0, 0);
    IntStream.range(0, 3).forEach(j -> problem.addSquare(j, 0, 1));
    row(problem, "first", 3, 3, 1, 1, 1);
    row(problem, "twice", 6, 6, 2, 2, 2);
    row(problem, "free", -INFINITY, INFINITY, 1, 0, 5);
    row(problem, "empty", -1, 1);
    solved(3, problem);
  }

  @Test
  void takesFixedVariablesAndRepeatedEntries() {
    ProblemBuilder problem = projection(1);
    problem.setBounds(1, 0.5, 0.5);
    problem.addTerm(0, 0, 1);
    problem.addProduct(0, 1, 1);
    // 2x + 0.5 <= 3 holds x at 1.25.
    assertEquals(0.5, solved(1.75 * 1.75 + 1.5 * 1.5 + 0.625, problem).value(1));
  }

  @Test
  void solvesAProblemWithoutAnInterior() {
    ProblemBuilder problem = projection(1);
    problem.setRowBounds(0, -INFINITY, 0);
    solved(13, problem);
  }

  @Test
  void solvesProblemsWithNothingToChoose() {
    ProblemBuilder problem = new ProblemBuilder();
    problem.addConstant(7);
    solved(7, problem);
    solved(6, variables(2, 2, 3));
    solved(0, variables(-INFINITY, INFINITY, 0));
  }

  @ParameterizedTest
  @CsvSource({"0, 0", "3, 0", "30, 0", "0, 4", "3, 4", "30, 4"})
  void findsPlantedOptimaAtAnyRankAndScale(int rank, double spread) {
    for (int seed = 0; seed < 5; seed++) {
      TestProblems.Known known = TestProblems.planted(seed, 12, 10, rank, spread);
      solved(known.objective(), known.problem());
    }
  }

  @Test
  void namesTheRowsAndBoundsThatConflictAndNoOthers() {
    ProblemBuilder problem = variables(0, 10, 1, 1, 1);
    problem.setBounds(1, 0, 2);
    row(problem, "demand", 8, INFINITY, 1, 1, 0);
    row(problem, "bystander", 1, 9, 0, 1, 1);
    row(problem, "capacity", -INFINITY, 5, 1, 0, 0);
    Solution solution = solver().solve(problem);
    assertEquals(Status.INFEASIBLE, solution.status());
    assertFalse(solution.hasValues());
    assertEquals(
        List.of("capacity", "demand", "x.1"),
        solution.conflict().stream().map(Label::toString).sorted().toList());
  }

  @Test
  void findsContradictoryEqualitiesAndCrossedBoundsInfeasible() {
    ProblemBuilder problem = variables(-INFINITY, INFINITY, 0, 0);
    row(problem, "one", 1, 1, 1, 1);
    row(problem, "other", 1.001, 1.001, 1, 1);
    assertEquals(Status.INFEASIBLE, solver().solve(problem).status());
    assertEquals(List.of(new Label("x", "", 0)), solver().solve(variables(2, 1, 0)).conflict());
  }

  @Test
  void findsAFlatDirectionUnbounded() {
    ProblemBuilder problem = variables(0, INFINITY, 0, -1, 0);
    problem.addSquare(0, 1, 1);
    row(problem, "follow", -INFINITY, 1, 1, 1, -1);
    assertEquals(Status.UNBOUNDED, solver().solve(problem).status());
  }

  @Test
  void refusesASaddle() {
    ProblemBuilder problem = projection(1);
    problem.addProduct(0, 1, 2.1);
    assertEquals(Status.NON_CONVEX, solver().solve(problem).status());
  }

  @Test
  void namesThePlaceOfANaN() {
    List<Consumer<ProblemBuilder>> faults =
        List.of(
            problem -> problem.addCost(1, Double.NaN),
            problem -> problem.addTerm(0, 1, INFINITY),
            problem -> problem.addProduct(1, 1, Double.NaN),
            problem -> problem.setBounds(1, Double.NaN, 1));
    for (Consumer<ProblemBuilder> fault : faults) {
      ProblemBuilder problem = projection(1);
      fault.accept(problem);
      Solution solution = solver().solve(problem);
      assertEquals(Status.INVALID, solution.status());
      assertTrue(solution.message().contains("x.1"), solution.message());
    }
  }

  @Test
  void stopsAtItsLimits() {
    Problem problem = TestProblems.planted(1, 30, 30, 30, 0).problem();
    assertEquals(Status.ITERATION_LIMIT, solver("iteration-limit", "1").solve(problem).status());
    assertEquals(Status.TIME_LIMIT, solver("time-limit", "0 s").solve(problem).status());
  }

  @Test
  void aFailedSolveDoesNotSpoilTheNext() {
    Solver solver = solver();
    ProblemBuilder problem = projection(1);
    int[] variables = {0, 1};
    int[] rows = {0};
    Solution first = solver.solve(problem);
    problem.setRowBounds(0, -INFINITY, -1);
    assertEquals(Status.INFEASIBLE, solver.solveNext(problem, variables, rows).status());
    problem.setRowBounds(0, -INFINITY, 3);
    assertOptimum(2, problem, solver.solveNext(problem, variables, rows));
    assertEquals(first.objective(), solver.solve(problem).objective());
  }

  @Test
  void aWarmStartFromAnotherProblemChangesNoAnswer() {
    Solver solver = solver();
    for (int size = 8; size < 12; size++) {
      TestProblems.Known known = TestProblems.planted(size, size, size, 4, 1);
      int[] from = IntStream.range(-1, size - 1).toArray();
      assertOptimum(
          known.objective(), known.problem(), solver.solveNext(known.problem(), from, from));
    }
  }

  @Test
  void agreesWithEnumerationOnIntegers() {
    for (int seed = 0; seed < 5; seed++) {
      TestProblems.Known known = TestProblems.enumerated(seed, 5);
      Solution solution = solved(known.objective(), known.problem());
      IntStream.range(0, 5)
          .forEach(j -> assertEquals(Math.rint(solution.value(j)), solution.value(j)));
    }
  }

  @Test
  void findsThatNoWholeNumbersFit() {
    ProblemBuilder problem = variables(0, 3, 1, 1);
    problem.setInteger(0);
    problem.setInteger(1);
    row(problem, "odd", 3, 3, 2, 2);
    assertEquals(Status.INFEASIBLE, solver().solve(problem).status());
  }

  @Test
  void givesTheBestPointFoundAtTheNodeLimit() {
    TestProblems.Known known = TestProblems.enumerated(3, 8);
    Solution solution = solver("node-limit", "2").solveFrom(known.problem(), new double[9]);
    assertEquals(Status.NODE_LIMIT, solution.status());
    assertEquals(2, solution.nodes());
    assertTrue(Residuals.infeasibility(known.problem(), solution::value) <= 1e-6);
    assertTrue(solution.bound() < known.objective() && known.objective() <= solution.objective());
  }
}
