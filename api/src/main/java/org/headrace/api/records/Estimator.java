package org.headrace.api.records;

import org.headrace.api.Notes;
import org.headrace.api.model.Hydraulics;
import org.headrace.api.option.ExtensionPoint;
import org.headrace.api.option.Service;
import org.headrace.api.option.Settings;
import org.headrace.api.river.River;
import org.headrace.api.river.Trajectory;
import org.osgi.annotation.versioning.ConsumerType;

/** Corrects recorded flows so that they explain the recorded levels. */
@ConsumerType
@ExtensionPoint("estimator")
public interface Estimator extends Service {
  /**
   * Reconciles the records of a period.
   *
   * @param measured forebay, outflow and inflow at every plant (inflow is zero where none is
   *     recorded), and turbine flow and spill where they are recorded
   * @return the same quantities with the flows corrected, and the forebay as the hydraulics
   *     simulate it from those flows. A change of outflow is a change of turbine flow, which stays
   *     at or above zero.
   */
  Trajectory reconcile(Trajectory measured, Hydraulics hydraulics, Settings settings, Notes notes);

  /** Refuses, as bad input and before any work, settings that do not fit this river. */
  default void check(River river, Settings settings) {}
}
