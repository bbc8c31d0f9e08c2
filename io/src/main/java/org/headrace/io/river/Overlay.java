package org.headrace.io.river;

import java.util.Collections;
import java.util.Map;
import java.util.Set;
import org.headrace.api.option.Node;

/** Lays a study's changes over a river file, key by key. */
final class Overlay {
  private static final Set<String> VARYING = Set.of("min", "max", "ramp", "capacity");
  private static final Set<String> POOLS = Set.of("area", "storage");

  /** How far below the top a plant's keys lie: river, plants, plant. */
  private static final int PLANT_DEPTH = 2;

  private Overlay() {}

  static Node of(Node base, Node changes) {
    return merge(base, changes, 0);
  }

  private static Node merge(Node base, Node changes, int depth) {
    Node merged = base;
    if (depth == PLANT_DEPTH && !Collections.disjoint(POOLS, changes.entries().keySet())) {
      merged = merged.without("area").without("storage");
    }
    for (Map.Entry<String, Node> change : changes.entries().entrySet()) {
      String key = change.getKey();
      Node value = change.getValue();
      Node old = merged.get(key).orElse(null);
      boolean withinPlant = depth >= PLANT_DEPTH;
      if (old != null
          && value.shape() == Node.Shape.MAP
          && !(withinPlant && key.equals("calendar"))) {
        if (old.shape() == Node.Shape.MAP) {
          value = merge(old, value, depth + 1);
        } else if (withinPlant && VARYING.contains(key) && value.get(Varying.USUAL).isEmpty()) {
          value = value.with(Varying.USUAL, old);
        }
      }
      merged = merged.with(key, value);
    }
    return merged;
  }
}
