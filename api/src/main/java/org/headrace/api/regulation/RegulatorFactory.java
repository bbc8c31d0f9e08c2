package org.headrace.api.regulation;

import org.headrace.api.Notes;
import org.headrace.api.option.ExtensionPoint;
import org.headrace.api.option.Service;
import org.headrace.api.option.Settings;
import org.osgi.annotation.versioning.ConsumerType;

/** A way of setting turbine flows so that each pool keeps its level. */
@ConsumerType
@ExtensionPoint("regulator")
public interface RegulatorFactory extends Service {
  /** Refuses options that do not suit this waterway, as bad input. It does no long work. */
  default void check(Waterway waterway, Settings settings) {}

  /** A fresh regulator for one run, on one thread. */
  Regulator create(Waterway waterway, Settings settings, Notes notes);
}
