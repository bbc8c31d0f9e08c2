package org.headrace.api.model;

import java.util.Optional;
import org.headrace.api.Notes;
import org.headrace.api.option.Services;
import org.headrace.api.option.Settings;
import org.headrace.api.records.Observations;
import org.osgi.annotation.versioning.ProviderType;

/** What a {@link PlantModelFactory} is fitted to. */
@ProviderType
public interface Fitting {
  /**
   * The calibration rows. For a tailrace each has outflow and tailwater; for an HPF each has
   * turbine flow, head and power, at a credible efficiency. Other columns may have gaps.
   */
  Observations rows();

  /**
   * The plant's rows in the period that the model will be used on, if that is known. They may set
   * its range, never its fit.
   */
  Optional<Observations> use();

  /** The values of the service's options. */
  Settings settings();

  Services services();

  Notes notes();
}
