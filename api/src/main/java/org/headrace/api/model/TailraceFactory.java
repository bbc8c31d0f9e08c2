package org.headrace.api.model;

import org.headrace.api.option.ExtensionPoint;
import org.osgi.annotation.versioning.ConsumerType;

/** A formulation of the tailwater level. */
@ConsumerType
@ExtensionPoint("tailrace")
public interface TailraceFactory extends PlantModelFactory<Tailrace> {}
