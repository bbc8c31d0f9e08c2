package org.headrace.control.level;

import static java.util.stream.Collectors.toMap;

import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.headrace.api.Dimension;
import org.headrace.api.Notes;
import org.headrace.api.option.Choice;
import org.headrace.api.option.Node;
import org.headrace.api.option.Option;
import org.headrace.api.option.Settings;
import org.headrace.api.option.Type;
import org.headrace.api.regulation.Regulator;
import org.headrace.api.regulation.RegulatorFactory;
import org.headrace.api.regulation.Waterway;
import org.headrace.api.solver.Solver;
import org.headrace.api.solver.SolverFactory;
import org.osgi.service.component.annotations.Component;

/** The {@code mpc} regulator. */
@Component
public final class MpcFactory implements RegulatorFactory {
  private static final int MAX_HORIZON = 200;

  private static final Option<Duration> HORIZON =
      Option.of("horizon", Type.step(), "How far ahead it plans: a whole number of intervals.")
          .orElse("150 min");
  private static final Option<Knowledge> DISTURBANCES =
      Option.of(
              "disturbances",
              Type.word("unknown", "measured", "anticipated")
                  .map(word -> Knowledge.valueOf(word.toUpperCase(Locale.ROOT))),
              "What it is told of inflow and locks: nothing, the past, or the future too.")
          .orElse("measured");
  private static final Option<MoveRule> MOVES =
      Option.of(
              "moves",
              MoveRule.type(),
              "The logic that keeps moves few. All but 'free' make the plan mixed-integer.")
          .orElse("free");
  private static final Option<Boolean> ADAPTIVE =
      Option.of(
          "adaptive",
          Type.flag(),
          "Whether the dead band narrows while a plant rests; by default only for heuristic-c.");
  private static final Option<Duration> HALF_LIFE =
      Option.of("half-life", Type.step(), "The rest in which an adaptive dead band halves.")
          .orElse("2 h");
  private static final Option<Double> GAUGE_NOISE =
      Option.of(
              "gauge-noise",
              Type.positive(Dimension.LENGTH),
              "The error that the observer expects in a level.")
          .orElse("2 mm");
  private static final Option<Double> SURPRISE =
      Option.of(
              "surprise",
              Type.positive(Dimension.FLOW),
              "The unforeseen lock flow that the observer expects.")
          .orElse("5 m3/s");
  private static final Option<Choice<SolverFactory>> SOLVER =
      Option.of(
              "solver",
              Type.service(SolverFactory.class),
              "The solver. Unless given, its node-limit here is 5 and its gap 1 %.")
          .orElse("sparse");

  /** A search runs in every interval, and seldom betters its first plan in under 100 nodes. */
  private static final Map<String, Node> SEARCH =
      Map.of("node-limit", Node.of("5"), "gap", Node.of("1 %"));

  @Override
  public String name() {
    return "mpc";
  }

  @Override
  public String summary() {
    return "Predictive control of all pools at once, with an observer and, if asked, few moves.";
  }

  @Override
  public List<Option<?>> options() {
    return List.of(
        HORIZON,
        DISTURBANCES,
        MOVES,
        DeadBand.WIDTH,
        ADAPTIVE,
        HALF_LIFE,
        LevelCost.MOVE,
        LevelCost.ZONE_WEIGHT,
        LevelCost.EMERGENCY_WEIGHT,
        GAUGE_NOISE,
        SURPRISE,
        SOLVER);
  }

  @Override
  public void check(Waterway waterway, Settings settings) {
    double steps = horizon(waterway, settings);
    if (steps != Math.rint(steps) || steps > MAX_HORIZON) {
      throw settings
          .source(HORIZON)
          .error(
              String.format(
                  Locale.ROOT,
                  "the horizon is %.2f intervals. Expected a whole number of them, up to %d.",
                  steps,
                  MAX_HORIZON));
    }
    if (settings.get(MOVES).bandedMoves > 0) {
      DeadBand.check(waterway, settings);
    }
    settings.get(SOLVER);
  }

  @Override
  public Regulator create(Waterway waterway, Settings settings, Notes notes) {
    check(waterway, settings);
    MoveRule rule = settings.get(MOVES);
    boolean adaptive = settings.find(ADAPTIVE).orElse(rule == MoveRule.HEURISTIC_C);
    if (settings.get(DISTURBANCES) == Knowledge.ANTICIPATED) {
      notes.add("mpc with anticipated disturbances knows the coming inflow and lockings exactly.");
    }
    MpcDesign design =
        new MpcDesign(
            (int) horizon(waterway, settings),
            settings.get(DISTURBANCES),
            rule,
            new DeadBand(
                settings.get(DeadBand.WIDTH),
                adaptive ? (double) settings.get(HALF_LIFE).toSeconds() : Double.POSITIVE_INFINITY),
            LevelCost.of(waterway, settings),
            new Observer.Noise(settings.get(GAUGE_NOISE), settings.get(SURPRISE)));
    return new Mpc(waterway, design, solver(settings), notes);
  }

  private static Solver solver(Settings settings) {
    Choice<SolverFactory> choice = settings.get(SOLVER);
    List<Option<?>> offered =
        choice.service().options().stream()
            .filter(option -> SEARCH.containsKey(option.key()))
            .toList();
    Node limits =
        Node.map(offered.stream().map(Option::key).collect(toMap(key -> key, SEARCH::get)));
    Settings usual = settings.get(Option.of("limits", Type.group(offered), "").orElse(limits));
    return choice.service().create(choice.settings().over(usual));
  }

  private static double horizon(Waterway waterway, Settings settings) {
    return (double) settings.get(HORIZON).toSeconds() / waterway.intervals().seconds(0);
  }
}
