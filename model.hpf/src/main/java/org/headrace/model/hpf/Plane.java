package org.headrace.model.hpf;

import java.util.List;
import org.headrace.api.Dimension;
import org.headrace.api.option.Node;
import org.headrace.api.option.Option;
import org.headrace.api.option.Type;

/** Power, in MW, as {@code constant + perFlow * flow + perHead * head}. */
record Plane(double constant, double perFlow, double perHead) {
  private static final Option<Double> CONSTANT =
      Option.of("constant", Type.quantity(Dimension.POWER), "The plane at no flow and no head.")
          .orElse("0 MW");
  private static final Option<Double> PER_FLOW =
      Option.of("per-m3s", Type.positive(Dimension.POWER), "What each m3/s of turbine flow adds.")
          .required();
  private static final Option<Double> PER_HEAD =
      Option.of("per-m", Type.quantity(Dimension.POWER), "What each metre of head adds.")
          .orElse("0 MW");

  static final Type<Plane> TYPE =
      Type.group(List.of(CONSTANT, PER_FLOW, PER_HEAD))
          .map(given -> new Plane(given.get(CONSTANT), given.get(PER_FLOW), given.get(PER_HEAD)));

  double at(double flow, double head) {
    return constant + perFlow * flow + perHead * head;
  }

  /** The flow, in m3/s, at which this plane meets a flatter one. */
  double meets(Plane next, double head) {
    return (next.at(0, head) - at(0, head)) / (perFlow - next.perFlow);
  }

  Node node() {
    return Node.map()
        .with(CONSTANT.key(), Node.of(constant, Dimension.POWER))
        .with(PER_FLOW.key(), Node.of(perFlow, Dimension.POWER))
        .with(PER_HEAD.key(), Node.of(perHead, Dimension.POWER));
  }
}
