package org.headrace.model.tailrace;

import java.util.List;
import org.headrace.api.model.Fitting;
import org.headrace.api.model.Tailrace;
import org.headrace.api.model.TailraceFactory;
import org.headrace.api.option.Option;
import org.headrace.api.option.Settings;
import org.osgi.service.component.annotations.Component;

/** The {@code linear} tailrace. */
@Component
public final class LinearFactory implements TailraceFactory {
  @Override
  public String name() {
    return "linear";
  }

  @Override
  public String summary() {
    return "Tailwater as a straight line in total outflow.";
  }

  @Override
  public List<Option<?>> parameters() {
    return LineTailrace.OUTFLOW_KEYS;
  }

  @Override
  public Tailrace fit(Fitting fitting) {
    return TailraceRows.of(fitting, name()).fitLinear();
  }

  @Override
  public Tailrace load(Settings parameters, Settings settings) {
    return LineTailrace.read(parameters);
  }
}
