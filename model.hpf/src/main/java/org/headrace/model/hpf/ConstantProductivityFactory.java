package org.headrace.model.hpf;

import java.util.List;
import org.headrace.api.Dimension;
import org.headrace.api.model.Fitting;
import org.headrace.api.model.Generation;
import org.headrace.api.model.Hpf;
import org.headrace.api.model.HpfFactory;
import org.headrace.api.option.Node;
import org.headrace.api.option.Option;
import org.headrace.api.option.Settings;
import org.headrace.api.option.Type;
import org.osgi.service.component.annotations.Component;

/** The {@code constant-productivity} HPF. */
@Component
public final class ConstantProductivityFactory implements HpfFactory {
  private static final Option<Double> PRODUCTIVITY =
      Option.of(
              "productivity",
              Type.positive(Dimension.NONE),
              "The power from each m3/s of turbine flow, in MW.")
          .required();

  private record ConstantProductivity(double productivity) implements Hpf {
    @Override
    public double power(double flow, double head) {
      return productivity * flow;
    }

    @Override
    public void linearise(Generation step) {
      step.addPlane(0, productivity, 0);
    }

    @Override
    public Node parameters() {
      return Node.map().with(PRODUCTIVITY.key(), productivity);
    }
  }

  @Override
  public String name() {
    return "constant-productivity";
  }

  @Override
  public String summary() {
    return "Power in proportion to turbine flow, whatever the head.";
  }

  @Override
  public List<Option<?>> parameters() {
    return List.of(PRODUCTIVITY);
  }

  @Override
  public Hpf fit(Fitting fitting) {
    PowerRows rows = PowerRows.of(fitting, name());
    return new ConstantProductivity(
        rows.regression().term("turbine flow", row -> rows.flow()[row]).solve()[0]);
  }

  @Override
  public Hpf load(Settings parameters, Settings settings) {
    return new ConstantProductivity(parameters.get(PRODUCTIVITY));
  }
}
