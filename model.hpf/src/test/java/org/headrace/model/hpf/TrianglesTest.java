package org.headrace.model.hpf;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.headrace.api.BadInputException;
import org.headrace.api.model.Hpf;
import org.headrace.api.model.HpfFactory;
import org.headrace.api.option.Node;
import org.headrace.api.option.Settings;
import org.headrace.api.records.Observations;
import org.headrace.api.records.Observations.Column;
import org.headrace.api.solver.ProblemBuilder;
import org.headrace.api.solver.Solution;
import org.headrace.api.solver.SolverFactory;
import org.headrace.solver.sparse.SparseSolverFactory;
import org.headrace.testkit.TestFitting;
import org.headrace.testkit.TestGeneration;
import org.headrace.testkit.TestNotes;
import org.headrace.testkit.TestServices;
import org.junit.jupiter.api.Test;

class TrianglesTest {
  private static final Observations ROWS = TestFitting.syntheticRows(1000, true);
  private static final HpfFactory FACTORY = new TrianglesFactory();
  private static final TrianglesHpf PLANES = fit("planes", Optional.empty());
  private static final TrianglesHpf SECTIONS = fit("sections", Optional.empty());

  private static TrianglesHpf fit(String form, Optional<Observations> use) {
    return (TrianglesHpf)
        FACTORY.fit(
            new TestFitting(
                ROWS, use, TestServices.of().settings(FACTORY, "form", form), new TestNotes()));
  }

  /** The greatest power less the worth of its water, in MW, with head falling as flow rises. */
  private static double bestMargin(Hpf model, double stillHead, double waterValue) {
    TestGeneration step = TestGeneration.of(model, 1000, stillHead - 0.5, 2200);
    ProblemBuilder problem = step.problem();
    int row = problem.addRow("head", step.plant(), 0, stillHead, stillHead);
    problem.addTerm(row, step.head(), 1);
    problem.addTerm(row, step.flow(), 0.0005);
    problem.addCost(step.power(), -1);
    problem.addCost(step.flow(), waterValue);
    SolverFactory sparse = new SparseSolverFactory();
    Solution solution = sparse.create(TestServices.of().settings(sparse)).solve(problem);
    assertTrue(solution.isOptimal(), solution.message());
    return -solution.objective();
  }

  @Property(seed = "5", tries = 40)
  void sectionsPlanesAndBruteForceFindTheSameOptimum(
      @ForAll @DoubleRange(min = 48, max = 51) double stillHead,
      @ForAll @DoubleRange(min = 0.25, max = 0.45) double waterValue) {
    double tried =
        IntStream.rangeClosed(0, 22_000)
            .mapToDouble(i -> PLANES.power(i / 10.0, stillHead - 0.00005 * i) - waterValue * i / 10)
            .max()
            .orElseThrow();
    assertEquals(tried, bestMargin(PLANES, stillHead, waterValue), 0.01);
    assertEquals(tried, bestMargin(SECTIONS, stillHead, waterValue), 0.01);
  }

  @Test
  void bothFormsAgreeOutsideTheFittedHeads() {
    assertTrue(PLANES.planes().length > 2);
    for (double head : new double[] {40, 58}) {
      assertEquals(
          bestMargin(PLANES, head, 0.007 * head), bestMargin(SECTIONS, head, 0.007 * head), 1e-3);
    }
  }

  @Property(seed = "5")
  void thePlantCanStopWhenHeadStraysFromWhatWasExpected(
      @ForAll @DoubleRange(min = 30, max = 70) double head,
      @ForAll @DoubleRange(min = -0.9, max = 0.9) double stray) {
    assertEquals(0, TestGeneration.of(PLANES, 1000, head, 2200).allowed(0, head + stray), 1e-9);
  }

  @Test
  void sectionsAddAsMuchAtEveryState() {
    ProblemBuilder idle = TestGeneration.of(SECTIONS, 0, 40, 0).problem();
    ProblemBuilder running = TestGeneration.of(SECTIONS, 1500, 49, 2200).problem();
    assertEquals(3 + SECTIONS.planes().length, running.variables());
    assertEquals(
        List.of(idle.variables(), idle.rows(), idle.terms().size()),
        List.of(running.variables(), running.rows(), running.terms().size()));
  }

  @Test
  void theStripSpansTheHeadsInUse() {
    TrianglesHpf model =
        fit("planes", Optional.of(ROWS.where(row -> Math.abs(ROWS.head(row) - 49) < 0.5)));
    assertEquals(48.5, model.heads().min(), 0.3);
    assertEquals(49.5, model.heads().max(), 0.3);
    assertEquals(9.81e-3 * 0.9 * 1300 * 49, model.power(1300, 49), 6);
  }

  @Test
  void aPoolThatSwingsWidelyGetsANarrowStripThatScalesWithHead() {
    double[] forebay = new double[ROWS.size()];
    double[] power = new double[ROWS.size()];
    for (int row = 0; row < ROWS.size(); row++) {
      double head = 40 + row % 21;
      forebay[row] = ROWS.get(Column.TAILWATER, row) + head;
      power[row] = 9.81e-3 * 0.9 * ROWS.get(Column.TURBINE, row) * head;
    }
    Observations swinging = ROWS.with(Column.FOREBAY, forebay).with(Column.POWER, power);
    TrianglesHpf model =
        (TrianglesHpf) FACTORY.fit(TestFitting.of(swinging, TestServices.of().settings(FACTORY)));
    assertEquals(2, model.heads().width(), 0.1);
    for (double head : new double[] {40, 50, 60}) {
      assertTrue(model.covers(1500, head));
      double truth = 9.81e-3 * 0.9 * 1500 * head;
      assertEquals(truth, model.power(1500, head), 0.02 * truth);
    }
  }

  @Test
  void planesThatAreNotConcaveAreRefused() {
    Node given =
        PLANES
            .parameters()
            .with(
                "planes",
                Node.list(List.of(new Plane(0, 0.4, 0).node(), new Plane(-100, 0.5, 0).node())));
    Settings parameters = Settings.read(FACTORY.parameters(), given, TestServices.of());
    assertTrue(
        assertThrows(
                BadInputException.class,
                () -> FACTORY.load(parameters, TestServices.of().settings(FACTORY)))
            .getMessage()
            .contains("plane 2 is out of order"));
  }
}
