package org.headrace.control.level;

import java.util.List;
import java.util.Map;
import java.util.Objects;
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
 * observers, plans over the horizon, and makes the first moves.
 */
final class Mpc implements Regulator {
  /** The greatest relative breach of a row or a bound in a plan that is acted on. */
  private static final double FEASIBLE = 1e-5;

  private final Waterway waterway;
  private final MpcDesign design;
  private final Solver solver;
  private final Notes notes;
  private final List<PoolModel> pools;
  private final List<Observer> observers;
  private final ProblemBuilder problem = new ProblemBuilder();
  private final double[] earlierFlow;
  private final int[] lastMove;
  private final double[][] remainders;
  private int solves;
  private int nodes;
  private int unproven;
  private int fallbacks;

  Mpc(Waterway waterway, MpcDesign design, Solver solver, Notes notes) {
    this.waterway = waterway;
    this.design = design;
    this.solver = solver;
    this.notes = notes;
    pools = Identification.of(waterway, design.horizon());
    observers =
        pools.stream()
            .map(pool -> new Observer(waterway, pool, design.knowledge(), design.noise()))
            .toList();
    earlierFlow = new double[waterway.river().size()];
    lastMove = new int[earlierFlow.length];
    remainders = new double[earlierFlow.length][design.horizon()];
  }

  @Override
  public double[] decide(int interval, double[] forebay, double[] turbine) {
    observe(interval, forebay, turbine);
    Map<Integer, PlannedMoves> moves = pose(interval, turbine);
    double[] guess = new double[problem.variables()];
    moves.forEach((plant, planned) -> planned.guess(remainders[plant], guess));
    Solution plan = solver.solveFrom(problem, guess);
    boolean usable = plan.hasValues() && Residuals.infeasibility(problem, plan::value) < FEASIBLE;
    solves++;
    nodes += plan.nodes();
    if (!usable) {
      fallbacks++;
      notes.warn(
          "mpc with "
              + design.rule().key
              + " moves held its flows when it found no sound plan ("
              + plan.status().key()
              + "); see 'fallbacks'. "
              + plan.message());
    } else if (!plan.isOptimal()) {
      unproven++;
    }
    moves.forEach(
        (plant, planned) ->
            remainders[plant] = planned.remainder(usable ? plan::value : variable -> 0));
    double[] flows = turbine.clone();
    moves.forEach(
        (plant, planned) ->
            flows[plant] =
                usable
                    ? planned.firstFlow(plan::value)
                    : TurbineRange.of(waterway, plant, interval)
                        .nearest(turbine[plant], turbine[plant]));
    return flows;
  }

  @Override
  public Node figures() {
    return Node.map()
        .with("solves", solves)
        .with("nodes", nodes)
        .with("unproven_plans", unproven)
        .with("fallbacks", fallbacks);
  }

  private void observe(int interval, double[] forebay, double[] turbine) {
    double[] changes = new double[turbine.length];
    for (int plant = 0; plant < turbine.length && interval > 0; plant++) {
      changes[plant] = turbine[plant] - earlierFlow[plant];
      lastMove[plant] = changes[plant] == 0 ? lastMove[plant] : interval - 1;
    }
    System.arraycopy(turbine, 0, earlierFlow, 0, turbine.length);
    for (int i = 0; i < pools.size() && interval > 0; i++) {
      int plant = pools.get(i).plant();
      observers.get(i).predict(interval - 1, changes);
      observers.get(i).correct(forebay[plant] - waterway.target(plant));
    }
  }

  private Map<Integer, PlannedMoves> pose(int interval, double[] turbine) {
    problem.clear();
    Map<Integer, PlannedMoves> moves = new TreeMap<>();
    for (int i = 0; i < pools.size(); i++) {
      int plant = pools.get(i).plant();
      String id = waterway.river().plant(plant).id();
      List<TurbineRange> ranges =
          IntStream.range(0, design.horizon())
              .mapToObj(k -> TurbineRange.of(waterway, plant, interval + k))
              .toList();
      double band =
          design.band().after((interval - lastMove[plant]) * waterway.intervals().seconds(0));
      PlannedMoves planned = new PlannedMoves(problem, id, turbine[plant], ranges, band);
      planned.restrict(design.rule(), design.cost().moveWeight());
      moves.put(plant, planned);
      addLevels(pools.get(i), id, observers.get(i).forecast(interval, design.horizon()), moves);
    }
    return moves;
  }

  /** Each level error is its forecast plus the responses to the moves so far, in zones. */
  private void addLevels(
      PoolModel pool, String id, double[] forecast, Map<Integer, PlannedMoves> moves) {
    double zone = waterway.zone();
    for (int k = 0; k < forecast.length; k++) {
      int row = problem.addRow("level", id, k, -forecast[k] / zone, -forecast[k] / zone);
      design.cost().addLevel(problem, row, id, k);
      for (Map.Entry<Integer, StepResponse> turbine : pool.turbines().entrySet()) {
        PlannedMoves planned = Objects.requireNonNull(moves.get(turbine.getKey()));
        for (int step = 0; step <= k; step++) {
          problem.addTerm(
              row,
              planned.change(step),
              turbine.getValue().after((k + 1 - step) * PoolModel.SLICES) / zone);
        }
      }
    }
  }
}
