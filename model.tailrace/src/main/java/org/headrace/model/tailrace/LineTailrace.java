package org.headrace.model.tailrace;

import java.util.List;
import org.headrace.api.Dimension;
import org.headrace.api.model.Tailrace;
import org.headrace.api.option.Node;
import org.headrace.api.option.Option;
import org.headrace.api.option.Settings;
import org.headrace.api.option.Type;

/**
 * A tailwater that is a straight line in outflow and in the forebay below.
 *
 * @param base the tailwater with no outflow and the pool below at {@code datum}, in m
 * @param rise what each {@code per} m3/s of outflow adds, in m
 * @param backwater what each metre of the pool below adds, in m
 */
record LineTailrace(double base, double rise, double per, double datum, double backwater)
    implements Tailrace {
  /** The outflow, in m3/s, that a fitted rise is stated for. */
  static final double USUAL_PER = 1000;

  private static final Option<Double> LEVEL =
      Option.of("level", Type.quantity(Dimension.LENGTH), "The tailwater with no outflow.")
          .required();
  private static final Option<Double> RISE =
      Option.of(
              "rise",
              Type.quantity(Dimension.LENGTH),
              "How far it rises for each 'per' of outflow.")
          .orElse("0 m");
  private static final Option<Double> PER =
      Option.of("per", Type.positive(Dimension.FLOW), "The outflow that 'rise' is stated for.")
          .orElse("1000 m3/s");
  private static final Option<Double> DOWNSTREAM =
      Option.of(
          "downstream",
          Type.quantity(Dimension.LENGTH),
          "The forebay below at which 'level' holds.");
  private static final Option<Double> BACKWATER =
      Option.of(
              "backwater",
              Type.number(),
              "How far it rises for each metre of the pool below, in m.")
          .orElse("0");

  static final List<Option<?>> OUTFLOW_KEYS = List.of(LEVEL, RISE, PER);
  static final List<Option<?>> ALL_KEYS = List.of(LEVEL, RISE, PER, DOWNSTREAM, BACKWATER);

  static LineTailrace read(Settings given) {
    double backwater = given.get(BACKWATER);
    double datum = backwater == 0 ? 0 : given.get(DOWNSTREAM);
    return new LineTailrace(given.get(LEVEL), given.get(RISE), given.get(PER), datum, backwater);
  }

  @Override
  public double level(double outflow, double downstream, double drop) {
    double level = base + rise * outflow / per;
    return backwater == 0 ? level : level + backwater * (downstream - datum);
  }

  @Override
  public double perOutflow(double outflow, double downstream, double drop) {
    return rise / per;
  }

  @Override
  public double perDownstream(double outflow, double downstream, double drop) {
    return backwater;
  }

  @Override
  public Node parameters() {
    Node line =
        Node.map()
            .with(LEVEL.key(), Node.of(base, Dimension.LENGTH))
            .with(RISE.key(), Node.of(rise, Dimension.LENGTH))
            .with(PER.key(), Node.of(per, Dimension.FLOW));
    return backwater == 0
        ? line
        : line.with(DOWNSTREAM.key(), Node.of(datum, Dimension.LENGTH))
            .with(BACKWATER.key(), backwater);
  }
}
