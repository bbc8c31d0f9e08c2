package org.headrace.api.model;

import org.headrace.api.solver.ProblemBuilder;
import org.osgi.annotation.versioning.ProviderType;

/** One plant in one step of a plan, as its {@link Hpf} sees it. Valid only during that call. */
@ProviderType
public interface Generation {
  /** The turbine flow to linearise about, in m3/s. */
  double expectedFlow();

  /** The head to linearise about, in m. */
  double expectedHead();

  /** The greatest turbine flow in this step, in m3/s; finite. */
  double maxFlow();

  /** Adds the row {@code power <= constant + perFlow * flow + perHead * head}. */
  void addPlane(double constant, double perFlow, double perHead);

  /**
   * States such a plane without adding its row, when the HPF's own rows imply it. From the planes a
   * planner tells whether its plan passes water without claiming its power.
   */
  default void statePlane(double constant, double perFlow, double perHead) {}

  /** The problem, for a formulation that needs variables or rows of its own. */
  ProblemBuilder problem();

  /** The plant's id, to name those variables and rows. */
  String plant();

  int step();

  /** The variable for turbine flow, in m3/s. */
  int flow();

  /** The variable for head, in m. */
  int head();

  /** The variable for power, in MW. */
  int power();
}
