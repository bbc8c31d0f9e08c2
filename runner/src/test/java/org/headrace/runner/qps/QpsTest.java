package org.headrace.runner.qps;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.headrace.api.BadInputException;
import org.headrace.api.solver.Problem;
import org.headrace.api.solver.ProblemBuilder;
import org.headrace.api.solver.Residuals;
import org.headrace.testkit.TestProblems;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class QpsTest {
  private static final String SMALL =
      """
      NAME small
      ROWS
       N cost
       G low
       E band
      COLUMNS
       x cost 1.5 low 2
       x band 1
       m 'MARKER' 'INTORG'
       y cost -2 low 1D1
       m 'MARKER' 'INTEND'
      RHS
       rhs cost -4 low 2
       rhs band 5
      RANGES
       r band -3
      BOUNDS
       UP b x -1
       UP b y 1e30
      QUADOBJ
       x x 8
       x y 2
      ENDATA
      """;

  private static Problem read(String text) throws IOException {
    Path file = Files.createTempFile("problem", ".qps");
    try {
      return QpsReader.read(Files.writeString(file, text));
    } finally {
      Files.delete(file);
    }
  }

  private static String written(Problem problem) throws IOException {
    StringWriter text = new StringWriter();
    QpsWriter.write(problem, text);
    return text.toString();
  }

  @Test
  void followsTheConventionsOfTheFormat() throws IOException {
    Problem problem = read(SMALL);
    // 4 + 1.5x - 2y + 4xx + 2xy at (2, 3).
    assertEquals(29, Residuals.objective(problem, j -> 2 + j));
    assertEquals(List.of(2.0, 5.0), List.of(problem.rowLower(1), problem.rowUpper(1)));
    assertEquals(Double.NEGATIVE_INFINITY, problem.lower(0));
    assertEquals(Double.POSITIVE_INFINITY, problem.upper(1));
    assertEquals(List.of(false, true), List.of(problem.isInteger(0), problem.isInteger(1)));
    Problem both = read(SMALL.replace("QUADOBJ", "QMATRIX\n y x 2"));
    assertEquals(29, Residuals.objective(both, j -> 2 + j));
  }

  @Test
  void theFixedLayoutAllowsBlanksInNames() throws IOException {
    Problem problem =
        read(
            """
            NAME          fixed
            ROWS
             N  cost
             L  my row
            COLUMNS
                my x      cost               3.0   my row             2.0
            RHS
                          my row             7.0
            ENDATA
            """);
    assertEquals("my x", problem.variableLabel(0).toString());
    assertEquals(List.of(3.0, 7.0), List.of(problem.cost(0), problem.rowUpper(0)));
  }

  @ParameterizedTest
  @CsvSource({
    "x band 1, x bend 1, :8: unknown row 'bend'",
    "x band 1, x band NaN, :8: found 'NaN'",
    "RANGES, RANGE, :15: unknown QPS section",
    "E band, E low, :5: row 'low' is named twice",
    "x x 8, y x 2, :22: QUADOBJ takes one triangle",
    "ENDATA, '', ends early"
  })
  void aFaultIsRefusedWithItsLine(String good, String bad, String message) {
    String said =
        assertThrows(BadInputException.class, () -> read(SMALL.replace(good, bad))).getMessage();
    assertTrue(said.contains(message), said);
  }

  @Property(seed = "1", tries = 60)
  void whatIsWrittenReadsBackAsTheSameProblem(@ForAll long seed, @ForAll String name)
      throws IOException {
    ProblemBuilder given = TestProblems.planted(seed, 8, 6, 3, 3).problem();
    given.setInteger(given.addVariable(name.replaceAll("\\p{Cs}", ""), "", -1, -2, 3));
    given.addConstant(1.25);
    Problem back = read(written(given));
    assertEquals(given.variables(), back.variables());
    for (int j = 0; j < given.variables(); j++) {
      assertEquals(given.lower(j), back.lower(j));
      assertEquals(given.upper(j), back.upper(j));
      assertEquals(given.isInteger(j), back.isInteger(j));
    }
    double[] point = new Random(seed).doubles(given.variables(), -5, 5).toArray();
    for (int row = 0; row < given.rows(); row++) {
      assertClose(given.rowLower(row), back.rowLower(row));
      assertClose(given.rowUpper(row), back.rowUpper(row));
      assertClose(activity(given, row, point), activity(back, row, point));
    }
    assertClose(
        Residuals.objective(given, j -> point[j]), Residuals.objective(back, j -> point[j]));
  }

  @Property(seed = "2", tries = 500)
  void aDamagedFileIsReadOrRefusedButNeverCrashes(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    List<String> words = new ArrayList<>(List.of(SMALL.split("(?<=\\s)")));
    for (int damage = random.nextInt(1, 4); damage > 0; damage--) {
      String other = words.get(random.nextInt(words.size()));
      words.set(random.nextInt(words.size()), random.nextBoolean() ? other : "");
    }
    try {
      Problem problem = read(String.join("", words));
      assertTrue(Double.isFinite(Residuals.objective(problem, j -> 1)));
    } catch (BadInputException e) {
      assertTrue(e.getMessage().matches("(?s).*\\.qps:\\d+: .+"), e.getMessage());
    }
  }

  private static double activity(Problem problem, int row, double[] point) {
    Problem.Entries terms = problem.terms();
    return IntStream.range(0, terms.size())
        .filter(entry -> terms.row(entry) == row)
        .mapToDouble(entry -> terms.value(entry) * point[terms.column(entry)])
        .sum();
  }

  private static void assertClose(double expected, double actual) {
    assertEquals(expected, actual, Double.isFinite(expected) ? 1e-10 * Math.abs(expected) : 0);
  }
}
