package org.headrace.testkit;

import static org.junit.jupiter.api.Assertions.assertFalse;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.headrace.api.control.Assignment;
import org.headrace.api.control.ObjectiveFactory;
import org.headrace.api.model.RiverModel;
import org.headrace.api.option.Choice;
import org.headrace.api.option.Node;
import org.headrace.api.option.Service;
import org.headrace.api.option.Services;
import org.headrace.api.river.Quantity;
import org.headrace.api.river.RiverState;
import org.headrace.api.river.Trajectory;
import org.headrace.api.series.Period;
import org.headrace.api.series.TimeGrid;
import org.headrace.api.solver.Problem;
import org.headrace.api.solver.SolverFactory;

/** Six hours of hourly plans, with the first objective and the first solver among the services. */
public record TestAssignment(RiverModel model, Services services, TestNotes notes)
    implements Assignment {
  private static final Duration LENGTH = Duration.ofHours(6);

  public TestAssignment(RiverModel model, Services services) {
    this(model, services, new TestNotes());
  }

  @Override
  public RiverModel reference() {
    return model;
  }

  /** A steady 100 m3/s through every plant. */
  @Override
  public Optional<Trajectory> history() {
    int plants = model.river().size();
    TimeGrid grid = horizon(TestRivers.START.getEpochSecond());
    RiverState start = TestOutlook.of(100, 0, filled(plants, TestCascade.FOREBAY)).state();
    Trajectory.Builder flows = Trajectory.builder(model.river(), grid, start);
    for (int plant = 0; plant < plants; plant++) {
      flows
          .set(plant, Quantity.INFLOW, filled(grid.steps(), plant == 0 ? 100 : 0))
          .set(plant, Quantity.OUTFLOW, filled(grid.steps(), 100))
          .set(plant, Quantity.TURBINE, filled(grid.steps(), 100))
          .set(plant, Quantity.SPILL, filled(grid.steps(), 0));
    }
    return Optional.of(model.replay(flows.build()));
  }

  private static double[] filled(int length, double value) {
    return DoubleStream.generate(() -> value).limit(length).toArray();
  }

  @Override
  public Period period() {
    return new Period(TestRivers.START, TestRivers.START.plus(LENGTH));
  }

  @Override
  public TimeGrid horizon(long epochSecond) {
    Instant now = Instant.ofEpochSecond(epochSecond);
    return TimeGrid.regular(new Period(now, now.plus(LENGTH)), Duration.ofHours(1));
  }

  @Override
  public Choice<ObjectiveFactory> objective() {
    return first(ObjectiveFactory.class);
  }

  @Override
  public Choice<SolverFactory> solver() {
    return first(SolverFactory.class);
  }

  private <S extends Service> Choice<S> first(Class<S> kind) {
    List<S> known = services.all(kind);
    assertFalse(known.isEmpty(), "the test's services hold no " + kind.getSimpleName());
    return Choice.read(kind, Node.of(known.get(0).name()), services);
  }

  @Override
  public void offer(Problem problem) {}
}
