package org.headrace.model.store;

import org.headrace.api.model.PlantModel;
import org.headrace.api.option.Node;

/** A plant's model, with what it was fitted to. */
record Held(PlantModel model, Provenance provenance) {
  /** Its entry in a model file. */
  Node entry() {
    return provenance.equals(Provenance.NONE)
        ? model.parameters()
        : model.parameters().with(Provenance.KEY, provenance.node());
  }
}
