package org.headrace.api.model;

import org.headrace.api.option.ExtensionPoint;
import org.osgi.annotation.versioning.ConsumerType;

/** A formulation of the hydropower production function. */
@ConsumerType
@ExtensionPoint("hpf")
public interface HpfFactory extends PlantModelFactory<Hpf> {}
