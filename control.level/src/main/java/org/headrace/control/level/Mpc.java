package org.headrace.control.level;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.headrace.api.Notes;
import org.headrace.api.option.Node;
import org.headrace.api.regulation.Regulator;
import org.headrace.api.regulation.Waterway;
import org.headrace.api.solver.ProblemBuilder;
import org.headrace.api.solver.Residuals;
import org.headrace.api.solver.Solution;
import org.headrace.api.solver.Solver;

/**
 * Model predictive control of all pools at once, in changes of flow. Each interval it corrects its
 * forecasts, plans over the horizon, and makes the first moves.
 */
final class Mpc implements Regulator {
  /** The greatest relative breach of a row or a bound in a plan that is acted on. */
  private static final double FEASIBLE = 1e-5;

  private final Waterway waterway;
  private final MpcDesign design;
  private final Solver solver;
  private final Notes notes;
  private final List<PoolModel> pools;
  private final List<Forecaster> forecasters;
  private final List<Map<Integer, double[]>> responses;
  private final ProblemBuilder problem = new ProblemBuilder();
  private final double[] earlierFlow;
  private final int[] lastMove;

  /** The moves of the last plan that are still to come, by plant and step. */
  private final double[][] remainder;

  private int solves;
  private int nodes;
  private int unproven;
  private int fallbacks;

  /** The sum of the plans' costs, and of the most by which each may miss its optimum. */
  private double cost;

  private double doubt;

  Mpc(Waterway waterway, MpcDesign design, Solver solver, Notes notes) {
    this.waterway = waterway;
    this.design = design;
    this.solver = solver;
    this.notes = notes;
    pools = Identification.of(waterway, design.horizon());
    forecasters =
        pools.stream()
            .map(pool -> new Forecaster(waterway, pool, design.knowledge(), design.noise()))
            .toList();
    responses =
        pools.stream().map(pool -> pool.responses(design.horizon(), waterway.zone())).toList();
    earlierFlow = new double[waterway.river().size()];
    lastMove = new int[earlierFlow.length];
    remainder = new double[earlierFlow.length][design.horizon()];
  }

  @Override
  public double[] decide(int interval, double[] forebay, double[] turbine) {
    if (interval > 0) {
      observe(interval - 1, forebay, turbine);
    }
    System.arraycopy(turbine, 0, earlierFlow, 0, turbine.length);
    List<Prospect> prospects =
        IntStream.range(0, pools.size()).mapToObj(i -> prospect(i, interval)).toList();
    Map<Integer, PlannedMoves> moves = pose(prospects, design.rule());
    Optional<Solution> plan = solve(prospects, moves);
    if (plan.isEmpty() && design.rule() != MoveRule.FREE) {
      // The limits outrank the wish for few moves.
      moves = pose(prospects, MoveRule.FREE);
      plan = Optional.of(solver.solve(problem)).filter(this::isSound);
    }
    double[] flows = turbine.clone();
    for (Prospect pool : prospects) {
      PlannedMoves planned = Objects.requireNonNull(moves.get(pool.plant()));
      flows[pool.plant()] =
          plan.isPresent()
              ? planned.firstFlow(plan.get()::value)
              : pool.ranges().get(0).nearest(pool.flow(), pool.flow());
      remainder[pool.plant()] =
          planned.remainder(plan.isPresent() ? plan.get()::value : variable -> 0);
    }
    return flows;
  }

  @Override
  public Node figures() {
    return Node.map()
        .with("solves", solves)
        .with("nodes", nodes)
        .with("unproven_plans", unproven)
        .with("fallbacks", fallbacks)
        .with("mean_plan_cost", cost / (solves - fallbacks))
        .with("gap_percent", cost > 0 ? 100 * doubt / cost : 0);
  }

  private void observe(int ended, double[] forebay, double[] turbine) {
    double[] moves = new double[turbine.length];
    Arrays.setAll(moves, plant -> turbine[plant] - earlierFlow[plant]);
    Arrays.setAll(lastMove, plant -> moves[plant] == 0 ? lastMove[plant] : ended);
    for (int i = 0; i < pools.size(); i++) {
      forecasters.get(i).update(moves, forebay[pools.get(i).plant()]);
    }
  }

  private Prospect prospect(int index, int interval) {
    PoolModel pool = pools.get(index);
    int plant = pool.plant();
    return new Prospect(
        plant,
        Arrays.stream(forecasters.get(index).forecast(design.horizon()))
            .mapToObj(error -> error / waterway.zone())
            .toList(),
        responses.get(index),
        earlierFlow[plant],
        IntStream.range(0, design.horizon())
            .mapToObj(k -> TurbineRange.of(waterway, plant, interval + k))
            .toList(),
        design.band().after((interval - lastMove[plant]) * waterway.intervals().seconds(0)));
  }

  /** Each level error is its forecast plus the responses to the moves so far. */
  private Map<Integer, PlannedMoves> pose(List<Prospect> prospects, MoveRule rule) {
    problem.clear();
    Map<Integer, PlannedMoves> moves = new TreeMap<>();
    for (Prospect pool : prospects) {
      String id = waterway.river().plant(pool.plant()).id();
      PlannedMoves own = new PlannedMoves(problem, id, pool);
      own.restrict(rule, design.cost().moveWeight());
      moves.put(pool.plant(), own);
      for (int k = 0; k < design.horizon(); k++) {
        int row = problem.addRow("level", id, k, -pool.forecast().get(k), -pool.forecast().get(k));
        design.cost().addLevel(problem, row, id, k);
        for (Map.Entry<Integer, double[]> response : pool.responses().entrySet()) {
          PlannedMoves mover = Objects.requireNonNull(moves.get(response.getKey()));
          for (int step = 0; step <= k; step++) {
            if (response.getValue()[k - step] != 0) {
              problem.addTerm(row, mover.change(step), response.getValue()[k - step]);
            }
          }
        }
      }
    }
    return moves;
  }

  /** The plan, if the solver gives one that passes its check. */
  private Optional<Solution> solve(List<Prospect> prospects, Map<Integer, PlannedMoves> moves) {
    double[] guess = new double[problem.variables()];
    if (design.rule() != MoveRule.FREE) {
      double[][] found = MoveSearch.best(prospects, design, remainder);
      moves.forEach((plant, planned) -> planned.guess(found[plant], guess));
    }
    Solution plan = solver.solveFrom(problem, guess);
    solves++;
    nodes += plan.nodes();
    if (isSound(plan)) {
      if (!plan.isOptimal()) {
        unproven++;
        notes.add(
            "mpc with "
                + design.rule().key
                + " moves acted on its best plan when the solver stopped at a limit. The summary counts these as 'unproven_plans'.");
      }
      cost += plan.objective();
      doubt += Double.isFinite(plan.bound()) ? plan.objective() - plan.bound() : 0;
      return Optional.of(plan);
    }
    fallbacks++;
    notes.warn(
        "mpc with %s moves at times found no sound plan (%s), and so %s. The summary counts these as 'fallbacks'."
            .formatted(
                design.rule().key,
                plan.status().key(),
                design.rule() == MoveRule.FREE
                    ? "held its flows"
                    : "moved freely or, failing that, held its flows"));
    return Optional.empty();
  }

  private boolean isSound(Solution plan) {
    return plan.hasValues() && Residuals.infeasibility(problem, plan::value) < FEASIBLE;
  }
}
