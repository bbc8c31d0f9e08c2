package org.headrace.api.host;

import org.headrace.api.model.Models;
import org.osgi.annotation.versioning.ProviderType;

/** Reads the {@code models} and {@code calibration} keys. */
@ProviderType
public interface ModelReader extends Inputs<Models> {}
