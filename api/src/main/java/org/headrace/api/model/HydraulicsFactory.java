package org.headrace.api.model;

import org.headrace.api.Notes;
import org.headrace.api.option.ExtensionPoint;
import org.headrace.api.option.Service;
import org.headrace.api.option.Settings;
import org.headrace.api.river.River;
import org.osgi.annotation.versioning.ConsumerType;

/** A way of routing water from each plant to the pool below. */
@ConsumerType
@ExtensionPoint("hydraulics")
public interface HydraulicsFactory extends Service {
  Hydraulics create(River river, Settings settings, Notes notes);
}
