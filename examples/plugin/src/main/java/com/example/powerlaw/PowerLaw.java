package com.example.powerlaw;

import org.headrace.api.Dimension;
import org.headrace.api.model.Tailrace;
import org.headrace.api.option.Node;
import org.headrace.api.option.Option;
import org.headrace.api.option.Type;

/**
 * A rating curve: {@code tailwater = base + rise * (outflow / 1000 m3/s)^exponent}.
 *
 * @param base the level at no flow, in m
 * @param rise how far 1000 m3/s raises it, in m
 */
record PowerLaw(double base, double rise, double exponent) implements Tailrace {
  static final Option<Double> BASE =
      Option.of("base", Type.quantity(Dimension.LENGTH), "The level at no flow.").required();
  static final Option<Double> RISE =
      Option.of("rise", Type.quantity(Dimension.LENGTH), "The rise at 1000 m3/s.").required();
  static final Option<Double> EXPONENT =
      Option.of("exponent", Type.positive(Dimension.NONE), "The power of outflow.").required();

  private static final double REFERENCE_FLOW = 1000;

  static double shape(double outflow, double exponent) {
    return Math.pow(Math.max(0, outflow) / REFERENCE_FLOW, exponent);
  }

  @Override
  public double level(double outflow, double downstream, double drop) {
    return base + rise * shape(outflow, exponent);
  }

  @Override
  public Node parameters() {
    return Node.map()
        .with(BASE.key(), Node.of(base, Dimension.LENGTH))
        .with(RISE.key(), Node.of(rise, Dimension.LENGTH))
        .with(EXPONENT.key(), exponent);
  }
}
