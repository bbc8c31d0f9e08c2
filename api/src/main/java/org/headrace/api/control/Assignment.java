package org.headrace.api.control;

import java.util.Optional;
import org.headrace.api.Notes;
import org.headrace.api.model.RiverModel;
import org.headrace.api.option.Choice;
import org.headrace.api.option.Services;
import org.headrace.api.river.Trajectory;
import org.headrace.api.series.Period;
import org.headrace.api.series.TimeGrid;
import org.headrace.api.solver.Problem;
import org.headrace.api.solver.SolverFactory;
import org.osgi.annotation.versioning.ProviderType;

/** What a study gives a controller for one run. */
@ProviderType
public interface Assignment {
  /** The formulation's own model of the river. Every plant has a finite greatest turbine flow. */
  RiverModel model();

  /** The river that the run is simulated on. Only a yardstick should look at it. */
  RiverModel reference();

  /**
   * What really happened, replayed on the reference; empty when planning ahead. Only a yardstick
   * should look at it.
   */
  Optional<Trajectory> history();

  Period period();

  /**
   * The steps to plan from this second, counted from 1970 UTC. The first is the control interval.
   */
  TimeGrid horizon(long epochSecond);

  Choice<ObjectiveFactory> objective();

  Choice<SolverFactory> solver();

  Services services();

  Notes notes();

  /** Shows the problem of the current interval to the study, which may write it to a file. */
  void offer(Problem problem);
}
