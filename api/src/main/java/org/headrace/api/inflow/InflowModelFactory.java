package org.headrace.api.inflow;

import org.headrace.api.BadInputException;
import org.headrace.api.Notes;
import org.headrace.api.option.ExtensionPoint;
import org.headrace.api.option.Service;
import org.headrace.api.option.Settings;
import org.osgi.annotation.versioning.ConsumerType;

/** A way of drawing monthly inflow that resembles a record. */
@ConsumerType
@ExtensionPoint("inflow")
public interface InflowModelFactory extends Service {
  /**
   * Fits the model.
   *
   * @param settings the values of this service's {@link #options}
   * @throws BadInputException at the record's source, if the record cannot settle the model
   */
  InflowModel fit(InflowRecord record, Settings settings, Notes notes);
}
