package com.example;

import java.util.List;
import org.headrace.api.BadInputException;
import org.headrace.api.Dimension;
import org.headrace.api.model.Fitting;
import org.headrace.api.model.Hpf;
import org.headrace.api.model.HpfFactory;
import org.headrace.api.option.Node;
import org.headrace.api.option.Option;
import org.headrace.api.option.Settings;
import org.headrace.api.option.Type;
import org.headrace.api.records.Observations;
import org.headrace.api.records.Observations.Column;
import org.osgi.service.component.annotations.Component;

/** One efficiency, on the head that is left after a fixed loss. */
@Component
public final class MyHpf implements HpfFactory {
  private static final Option<Double> LOSS =
      Option.of("loss", Type.nonNegative(Dimension.LENGTH), "The head lost in the intake.")
          .orElse("0.3 m");
  private static final Option<Double> EFFICIENCY =
      Option.of("efficiency", Type.positive(Dimension.NONE), "On the net head.").required();

  /** The optimiser gets a tangent plane; override {@link Hpf#linearise} to give it more. */
  private record NetHead(double efficiency, double loss) implements Hpf {
    @Override
    public double power(double flow, double head) {
      return efficiency * WATER_POWER * flow * (head - loss);
    }

    @Override
    public Node parameters() {
      return Node.map().with(EFFICIENCY.key(), efficiency);
    }
  }

  @Override
  public String name() {
    return "@name@";
  }

  @Override
  public String summary() {
    return "Power at one efficiency, after a fixed loss of head.";
  }

  @Override
  public List<Option<?>> options() {
    return List.of(LOSS);
  }

  @Override
  public List<Option<?>> parameters() {
    return List.of(EFFICIENCY);
  }

  /** The efficiency that gives the recorded energy. */
  @Override
  public Hpf fit(Fitting fitting) {
    Observations rows = fitting.rows();
    NetHead ideal = new NetHead(1, fitting.settings().get(LOSS));
    double made = 0;
    double offered = 0;
    for (int row = 0; row < rows.size(); row++) {
      made += rows.get(Column.POWER, row);
      offered += ideal.power(rows.get(Column.TURBINE, row), rows.head(row));
    }
    if (offered <= 0) {
      throw new BadInputException(rows.plant().id() + ": no head is left. Give a smaller loss.");
    }
    return new NetHead(made / offered, ideal.loss());
  }

  @Override
  public Hpf load(Settings parameters, Settings settings) {
    return new NetHead(parameters.get(EFFICIENCY), settings.get(LOSS));
  }
}
