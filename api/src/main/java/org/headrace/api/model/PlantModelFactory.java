package org.headrace.api.model;

import java.util.List;
import org.headrace.api.BadInputException;
import org.headrace.api.option.Option;
import org.headrace.api.option.Service;
import org.headrace.api.option.Settings;
import org.osgi.annotation.versioning.ConsumerType;

/** Makes a model of one plant, from its records or from parameters. */
@ConsumerType
public interface PlantModelFactory<M extends PlantModel> extends Service {
  /** The keys that describe one plant's model in a model file. */
  List<Option<?>> parameters();

  /**
   * Fits the model.
   *
   * @throws BadInputException naming the plant and the cause, if the rows cannot settle it
   */
  M fit(Fitting fitting);

  /**
   * Makes the model from saved or given parameters.
   *
   * @param settings the values of this service's {@link #options}
   */
  M load(Settings parameters, Settings settings);
}
