package org.headrace.api.control;

import org.headrace.api.model.RiverModel;
import org.headrace.api.option.ExtensionPoint;
import org.headrace.api.option.Service;
import org.headrace.api.option.Settings;
import org.osgi.annotation.versioning.ConsumerType;

/** What an optimising controller minimises. */
@ConsumerType
@ExtensionPoint("objective")
public interface ObjectiveFactory extends Service {
  /** A fresh objective for one run. */
  Objective create(RiverModel model, Settings settings);

  /** The unit of the cost, for labelling the marginal value of water; empty if it has none. */
  default String unit() {
    return "";
  }
}
