package org.headrace.api.control;

import org.headrace.api.option.ExtensionPoint;
import org.headrace.api.option.Service;
import org.headrace.api.option.Settings;
import org.osgi.annotation.versioning.ConsumerType;

/** A way of running a cascade. */
@ConsumerType
@ExtensionPoint("controller")
public interface ControllerFactory extends Service {
  /** A fresh controller for one run, on one thread. */
  Controller create(Assignment assignment, Settings settings);
}
