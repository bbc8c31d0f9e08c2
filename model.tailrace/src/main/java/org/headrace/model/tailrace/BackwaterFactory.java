package org.headrace.model.tailrace;

import java.util.List;
import org.headrace.api.model.Fitting;
import org.headrace.api.model.Tailrace;
import org.headrace.api.model.TailraceFactory;
import org.headrace.api.option.Option;
import org.headrace.api.option.Settings;
import org.headrace.api.records.Observations.Column;
import org.osgi.service.component.annotations.Component;

/** The {@code backwater} tailrace. */
@Component
public final class BackwaterFactory implements TailraceFactory {
  @Override
  public String name() {
    return "backwater";
  }

  @Override
  public String summary() {
    return "Tailwater as a straight line in total outflow and the forebay below.";
  }

  @Override
  public List<Option<?>> parameters() {
    return LineTailrace.ALL_KEYS;
  }

  @Override
  public Tailrace fit(Fitting fitting) {
    return TailraceRows.hasPoolBelow(fitting, name(), "linear")
        ? TailraceRows.of(fitting, name(), Column.DOWNSTREAM).fitBackwater()
        : TailraceRows.of(fitting, name()).fitLinear();
  }

  @Override
  public Tailrace load(Settings parameters, Settings settings) {
    return LineTailrace.read(parameters);
  }
}
