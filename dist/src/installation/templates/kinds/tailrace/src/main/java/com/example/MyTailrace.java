package com.example;

import java.util.List;
import org.headrace.api.BadInputException;
import org.headrace.api.Dimension;
import org.headrace.api.model.Fitting;
import org.headrace.api.model.Tailrace;
import org.headrace.api.model.TailraceFactory;
import org.headrace.api.option.Node;
import org.headrace.api.option.Option;
import org.headrace.api.option.Settings;
import org.headrace.api.option.Type;
import org.headrace.api.records.Observations;
import org.headrace.api.records.Observations.Column;
import org.osgi.service.component.annotations.Component;

/** A rating curve: {@code tailwater = base + rise * (outflow / 1000 m3/s)^exponent}. */
@Component
public final class MyTailrace implements TailraceFactory {
  private static final double REFERENCE_FLOW = 1000;
  private static final Option<Double> EXPONENT =
      Option.of("exponent", Type.positive(Dimension.NONE), "The power of outflow.").orElse("0.8");
  private static final Option<Double> BASE =
      Option.of("base", Type.quantity(Dimension.LENGTH), "The level at no flow.").required();
  private static final Option<Double> RISE =
      Option.of("rise", Type.quantity(Dimension.LENGTH), "The rise at 1000 m3/s.").required();

  private record Curve(double base, double rise, double exponent) implements Tailrace {
    @Override
    public double level(double outflow, double downstream, double drop) {
      return base + rise * shape(outflow, exponent);
    }

    @Override
    public Node parameters() {
      return Node.map()
          .with(BASE.key(), Node.of(base, Dimension.LENGTH))
          .with(RISE.key(), Node.of(rise, Dimension.LENGTH));
    }
  }

  @Override
  public String name() {
    return "@name@";
  }

  @Override
  public String summary() {
    return "Tailwater as a fixed power of outflow.";
  }

  @Override
  public List<Option<?>> options() {
    return List.of(EXPONENT);
  }

  @Override
  public List<Option<?>> parameters() {
    return List.of(BASE, RISE);
  }

  /** Least squares. */
  @Override
  public Tailrace fit(Fitting fitting) {
    Observations rows = fitting.rows();
    double exponent = fitting.settings().get(EXPONENT);
    double meanShape = 0;
    double meanLevel = 0;
    for (int row = 0; row < rows.size(); row++) {
      meanShape += shape(rows.get(Column.OUTFLOW, row), exponent) / rows.size();
      meanLevel += rows.get(Column.TAILWATER, row) / rows.size();
    }
    double variance = 0;
    double covariance = 0;
    for (int row = 0; row < rows.size(); row++) {
      double offset = shape(rows.get(Column.OUTFLOW, row), exponent) - meanShape;
      variance += offset * offset;
      covariance += offset * (rows.get(Column.TAILWATER, row) - meanLevel);
    }
    if (variance < 1e-9) {
      throw new BadInputException(
          rows.plant().id() + ": outflow never changes. Calibrate on a longer period.");
    }
    double rise = covariance / variance;
    return new Curve(meanLevel - rise * meanShape, rise, exponent);
  }

  @Override
  public Tailrace load(Settings parameters, Settings settings) {
    return new Curve(parameters.get(BASE), parameters.get(RISE), settings.get(EXPONENT));
  }

  private static double shape(double outflow, double exponent) {
    return Math.pow(Math.max(0, outflow) / REFERENCE_FLOW, exponent);
  }
}
