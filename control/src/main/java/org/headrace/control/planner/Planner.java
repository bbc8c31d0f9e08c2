package org.headrace.control.planner;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Supplier;
import org.headrace.api.Dimension;
import org.headrace.api.control.Assignment;
import org.headrace.api.control.NoPlanException;
import org.headrace.api.control.Objective;
import org.headrace.api.control.ObjectiveFactory;
import org.headrace.api.control.Outlook;
import org.headrace.api.control.Plan;
import org.headrace.api.model.RiverModel;
import org.headrace.api.option.Choice;
import org.headrace.api.option.Option;
import org.headrace.api.option.Type;
import org.headrace.api.river.Quantity;
import org.headrace.api.river.Trajectory;
import org.headrace.api.series.TimeGrid;
import org.jspecify.annotations.Nullable;

/** Finds the best plan over a horizon, with the models linearised about the plan before. */
public final class Planner {
  /** How fast a pool that is outside its limits comes back. */
  public static final Option<Double> RECOVERY =
      Option.of(
              "recovery",
              Type.positive(Dimension.NONE),
              "The flow that brings a pool back when it is outside its limits, as a share of the plant's greatest turbine flow.")
          .orElse("25 %");

  private final RiverModel model;
  private final Objective objective;
  private final Assignment assignment;
  private final double recovery;
  private final RollingSolver rigid;
  private final RollingSolver elastic;
  private final Relaxation relaxation;
  private @Nullable Workspace workspace;
  private @Nullable Trajectory last;
  private boolean gaveWay;

  public Planner(
      RiverModel model,
      Choice<ObjectiveFactory> objective,
      Assignment assignment,
      double recovery) {
    this.model = model;
    this.objective = objective.service().create(model, objective.settings());
    this.assignment = assignment;
    this.recovery = recovery;
    rigid = new RollingSolver(assignment.solver());
    elastic = new RollingSolver(assignment.solver());
    relaxation = new Relaxation(assignment.solver());
  }

  /**
   * Plans over a grid. With no earlier plan to linearise about, it plans {@code firstRounds} times.
   *
   * @param feedback whether to shift each plant's power by the model's error at the latest
   *     measurement
   */
  public Plan plan(TimeGrid grid, Outlook outlook, int firstRounds, boolean feedback)
      throws NoPlanException {
    double[] offsets = new double[model.river().size()];
    if (feedback) {
      Arrays.setAll(offsets, plant -> powerError(outlook, plant));
    }
    int rounds = last == null ? firstRounds : 1;
    Plan plan = planOnce(grid, outlook, offsets);
    for (int round = 1; round < rounds; round++) {
      plan = planOnce(grid, outlook, offsets);
    }
    return plan;
  }

  /** The tailwater less the pool below, as last measured, or as the model would settle. */
  public static double latestDrop(RiverModel model, Outlook outlook, int plant) {
    double tailwater = outlook.latest(plant, Quantity.TAILWATER);
    return Double.isNaN(tailwater)
        ? model.settledDrop(plant, outlook.state())
        : tailwater - model.levelBelow(plant, outlook.state());
  }

  /** Measured less modelled power, in MW; zero if there is no measurement. */
  private double powerError(Outlook outlook, int plant) {
    double measured = outlook.latest(plant, Quantity.POWER);
    double turbine = outlook.latest(plant, Quantity.TURBINE);
    double outflow = outlook.latest(plant, Quantity.OUTFLOW);
    if (Double.isNaN(measured + turbine + outflow)) {
      return 0;
    }
    double tailwater =
        model.tailwater(plant, outlook.state(), outflow, latestDrop(model, outlook, plant));
    return measured - model.power(plant, turbine, outlook.state().forebay(plant) - tailwater);
  }

  private Plan planOnce(TimeGrid grid, Outlook outlook, double[] offsets) throws NoPlanException {
    if (workspace == null || workspace.cells[0].length != grid.steps()) {
      workspace = new Workspace(model.river(), grid.steps());
    }
    Workspace space = workspace;
    Expectation expected = new Expectation(model.river(), grid, outlook, last);
    Supplier<Draft> drafts = () -> new Draft(model, space, grid, outlook, expected, offsets);
    // Limits that gave way in the last interval most likely still do, which saves proving it again.
    Optional<Plan> within = gaveWay ? Optional.empty() : withinLimits(drafts.get());
    Plan plan = within.isPresent() ? within.get() : givingWay(drafts);
    last = plan.course();
    return plan;
  }

  private Optional<Plan> withinLimits(Draft draft) {
    new SoftLimits(draft, new Slacks(draft.problem(), false), recovery).add();
    try {
      return Optional.of(optimise(draft, rigid));
    } catch (NoPlanException e) {
      return Optional.empty();
    }
  }

  private Plan givingWay(Supplier<Draft> drafts) throws NoPlanException {
    try {
      return givingWay(drafts.get(), false);
    } catch (NoPlanException tooTight) {
      return givingWay(drafts.get(), true);
    }
  }

  private Plan givingWay(Draft draft, boolean loosely) throws NoPlanException {
    Slacks slacks = new Slacks(draft.problem(), true);
    new SoftLimits(draft, slacks, recovery).add();
    gaveWay = false;
    boolean needed = relaxation.settle(draft.problem(), draft.grid(), slacks.tiers(), loosely);
    Plan plan = optimise(draft, elastic);
    gaveWay = needed;
    return plan;
  }

  private Plan optimise(Draft draft, RollingSolver solver) throws NoPlanException {
    objective.addTo(draft);
    assignment.offer(draft.problem());
    return PlanReader.read(draft, solver.solve(draft.problem(), draft.grid()));
  }
}
