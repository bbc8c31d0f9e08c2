package org.headrace.api.host;

import org.headrace.api.river.River;
import org.osgi.annotation.versioning.ProviderType;

/** Reads the {@code river} key. */
@ProviderType
public interface RiverReader extends Inputs<River> {}
