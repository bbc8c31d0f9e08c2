package org.headrace.study.season.plan;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import org.headrace.api.RunFailedException;
import org.headrace.api.inflow.MonthlyFlows;
import org.headrace.api.option.Choice;
import org.headrace.api.option.Node;
import org.headrace.api.option.Settings;
import org.headrace.api.solver.Solution;
import org.headrace.api.solver.Solver;
import org.headrace.api.solver.SolverFactory;
import org.headrace.api.solver.Status;
import org.headrace.study.season.Pools;
import org.headrace.study.season.water.MonthTerms;
import org.headrace.study.season.water.Run;
import org.headrace.study.season.water.Season;
import org.headrace.study.season.water.Station;
import org.headrace.testkit.TestNotes;
import org.headrace.testkit.TestServices;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TrustRegionTest {
  private static final MonthlyFlows FLOOD =
      Pools.inflow(new double[] {60, 250, 780, 520, 150, 90}, new double[] {0, 20, 70, 60, 10, 5});

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.5, 1})
  void foresightMatchesBruteForceDynamicProgramming(double fill) {
    Season season = Pools.season(fill, Pools.ralco(6, 1, 20, 0.1), Pools.pangue(6, 400, 0.005));
    double onGrid = DynamicProgram.best(FLOOD, fill);
    double found = Pools.planner().foresee(season, FLOOD).score();
    // The grid is 10 hm3 coarse, so the true optimum lies a little above the best path on it.
    assertTrue(
        found >= onGrid * (1 - 1e-5) && found <= onGrid * 1.001, found + " against " + onGrid);
  }

  @Test
  void theCommonScheduleIsBoundByTheDriestReplicate() {
    // From an empty pool, one month's turbine flow cannot pass the least inflow, and 20 m3/s bypass
    // it.
    Season season = Pools.season(0, Pools.ralco(1, -1, 20, 0));
    double[][] schedule =
        Pools.planner()
            .commonSchedule(
                season, List.of(Pools.inflow(300), Pools.inflow(120), Pools.inflow(500)));
    assertEquals(120, schedule[0][0], 1e-3);
  }

  @Test
  void theCommonScheduleMatchesAGridOfAllSchedules() {
    double[][] inflows = {{200, 500}, {350, 150}, {260, 300}};
    double best = 0;
    for (double april = 0; april <= 450; april += 0.5) {
      for (double may = 0; may <= 450; may += 0.5) {
        best = Math.max(best, unadjustedEnergy(inflows, april, may));
      }
    }
    double[][] found =
        Pools.planner()
            .commonSchedule(
                Pools.season(0, Pools.ralco(2, -1, 0, 0)),
                Arrays.stream(inflows).map(Pools::inflow).toList());
    double energy = unadjustedEnergy(inflows, found[0][0], found[1][0]);
    assertTrue(energy >= best * (1 - 1e-5) && energy <= best * 1.002, energy + " against " + best);
  }

  /** From Ralco's minimum, spilling only from a full pool; zero if any replicate falls below it. */
  private static double unadjustedEnergy(double[][] inflows, double... turbine) {
    double energy = 0;
    for (double[] inflow : inflows) {
      double storage = 400;
      for (int month = 0; month < 2; month++) {
        double next =
            Math.min(1200, storage + (inflow[month] - turbine[month]) * 0.0864 * (30 + month));
        if (next < 400 - 1e-3) {
          return 0;
        }
        energy +=
            9.81e-3 * turbine[month] * Pools.ralcoHead((storage + next) / 2) * 24 * (30 + month);
        storage = next;
      }
    }
    return energy;
  }

  @Test
  void foresightDrawsDownAheadOfAFloodToKeepAGreatestOutflow() {
    Station ralco = Pools.ralco(2, -1, 0, 0);
    MonthTerms capped = new MonthTerms(400e6, 1200e6, 0, 0, 300, 450, 690, 0, 0);
    Season season =
        Pools.season(
            1,
            new Station(
                "RALCO",
                -1,
                ralco.basin(),
                ralco.tailrace(),
                ralco.hpf(),
                List.of(capped, capped)));
    Run run = Pools.planner().foresee(season, Pools.inflow(100, 400));
    assertEquals(300, run.release(1, 0), 1e-2);
    assertEquals(100 + 100 * 31.0 / 30, run.release(0, 0), 1e-2);
  }

  @Test
  void aSolverThatFailsIsNamed() {
    SolverFactory failing =
        new SolverFactory() {
          @Override
          public String name() {
            return "failing";
          }

          @Override
          public String summary() {
            return "Solves nothing.";
          }

          @Override
          public Solver create(Settings settings) {
            return problem ->
                Solution.builder(Status.OPTIMAL).point(new double[problem.variables()], 0).build();
          }
        };
    TrustRegion planner =
        new TrustRegion(
            Choice.read(SolverFactory.class, Node.of("failing"), TestServices.of(failing)),
            new TestNotes());
    Season season = Pools.season(1, Pools.ralco(1, -1, 0, 0));
    String message =
        assertThrows(RunFailedException.class, () -> planner.foresee(season, Pools.inflow(100)))
            .getMessage();
    assertTrue(message.contains("'failing' gave no feasible answer"), message);
  }
}
