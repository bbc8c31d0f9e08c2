package org.headrace.model.hpf;

import org.headrace.api.option.Type;

/** Lists of numbers in a model file. */
final class Lists {
  private Lists() {}

  static Type<double[]> of(Type<Double> item) {
    return Type.list(item).map(items -> items.stream().mapToDouble(Double::doubleValue).toArray());
  }
}
