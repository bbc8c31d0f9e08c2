package org.headrace.api.model;

import org.headrace.api.option.Node;
import org.osgi.annotation.versioning.ConsumerType;

/** A model of one plant, fitted or given. Immutable, so that runs can share it. */
@ConsumerType
public interface PlantModel {
  /** The values of its factory's {@link PlantModelFactory#parameters}, which load back exactly. */
  Node parameters();
}
