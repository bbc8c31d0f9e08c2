package org.headrace.api.solver;

import org.headrace.api.option.ExtensionPoint;
import org.headrace.api.option.Service;
import org.headrace.api.option.Settings;
import org.osgi.annotation.versioning.ConsumerType;

/** A solver for convex quadratic programs. */
@ConsumerType
@ExtensionPoint("solver")
public interface SolverFactory extends Service {
  /** A fresh solver for one run, on one thread. */
  Solver create(Settings settings);
}
