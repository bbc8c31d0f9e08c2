package com.example.powerlaw;

import java.util.List;
import org.headrace.api.BadInputException;
import org.headrace.api.model.Fitting;
import org.headrace.api.model.Tailrace;
import org.headrace.api.model.TailraceFactory;
import org.headrace.api.option.Option;
import org.headrace.api.option.Settings;
import org.headrace.api.option.Type;
import org.headrace.api.records.Observations;
import org.headrace.api.records.Observations.Column;
import org.hipparchus.stat.regression.SimpleRegression;
import org.osgi.service.component.annotations.Component;

/** Fits a {@link PowerLaw}. At each exponent the fit is a straight line; the best one is kept. */
@Component
public final class PowerLawFactory implements TailraceFactory {
  private static final int LEAST_HUNDREDTHS = 30;
  private static final Option<Double> MAX_EXPONENT =
      Option.of(
              "max-exponent",
              Type.number().where(x -> x >= 0.3 && x <= 5, "0.3 to 5"),
              "The exponents tried run from 0.3 to this, in steps of 0.01.")
          .orElse("2");

  @Override
  public String name() {
    return "power-law";
  }

  @Override
  public String summary() {
    return "Tailwater as a fitted power of outflow.";
  }

  @Override
  public List<Option<?>> options() {
    return List.of(MAX_EXPONENT);
  }

  @Override
  public List<Option<?>> parameters() {
    return List.of(PowerLaw.BASE, PowerLaw.RISE, PowerLaw.EXPONENT);
  }

  @Override
  public Tailrace fit(Fitting fitting) {
    Observations rows = fitting.rows();
    long most = Math.round(100 * fitting.settings().get(MAX_EXPONENT));
    PowerLaw best = null;
    double leastError = Double.POSITIVE_INFINITY;
    for (int hundredths = LEAST_HUNDREDTHS; hundredths <= most; hundredths++) {
      double exponent = hundredths / 100.0;
      SimpleRegression line = new SimpleRegression();
      for (int row = 0; row < rows.size(); row++) {
        double shape = PowerLaw.shape(rows.get(Column.OUTFLOW, row), exponent);
        line.addData(shape, rows.get(Column.TAILWATER, row));
      }
      if (Double.isFinite(line.getSlope()) && line.getSumSquaredErrors() < leastError) {
        leastError = line.getSumSquaredErrors();
        best = new PowerLaw(line.getIntercept(), line.getSlope(), exponent);
      }
    }
    if (best == null) {
      throw new BadInputException(
          rows.plant().id() + ": outflow never changes. Calibrate on a longer period.");
    }
    return best;
  }

  @Override
  public Tailrace load(Settings parameters, Settings settings) {
    return new PowerLaw(
        parameters.get(PowerLaw.BASE),
        parameters.get(PowerLaw.RISE),
        parameters.get(PowerLaw.EXPONENT));
  }
}
