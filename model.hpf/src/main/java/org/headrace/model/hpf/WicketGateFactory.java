package org.headrace.model.hpf;

import java.util.List;
import java.util.Optional;
import org.headrace.api.BadInputException;
import org.headrace.api.Dimension;
import org.headrace.api.model.Fitting;
import org.headrace.api.model.Hpf;
import org.headrace.api.model.HpfFactory;
import org.headrace.api.model.LeastSquares;
import org.headrace.api.option.Option;
import org.headrace.api.option.Settings;
import org.headrace.api.option.Type;
import org.headrace.model.hpf.WicketGateHpf.Gate;
import org.osgi.service.component.annotations.Component;

/** The {@code wicket-gate} HPF. The {@code unit} study fits both of its steps. */
@Component
public final class WicketGateFactory implements HpfFactory {
  private static final Option<Double> CONSTANT =
      Option.of("constant", Type.quantity(Dimension.POWER), "The constant of the power step.")
          .required();
  private static final Option<Double> EFFICIENCY =
      Option.of(
              "efficiency",
              ConstantEfficiencyFactory.WORKING_EFFICIENCY,
              "The share of each further MW of falling water that becomes power.")
          .required();
  private static final Option<Double> LEAST_FLOW =
      Option.of(
              "least-flow",
              Type.positive(Dimension.FLOW),
              "The flow below which power falls straight to zero.")
          .required();
  private static final Option<Double> CLOSED_FLOW =
      Option.of("closed-flow", Type.quantity(Dimension.FLOW), "The constant of the flow step.")
          .orElse("0 m3/s");
  private static final Option<Double> AREA =
      Option.of("area", Type.positive(Dimension.AREA), "The effective area at full gate.")
          .required();
  private static final Option<Gate> GATE =
      Option.of(
          "gate",
          Type.group(List.of(CLOSED_FLOW, AREA))
              .map(given -> new Gate(given.get(CLOSED_FLOW), given.get(AREA))),
          "The flow step.");

  @Override
  public String name() {
    return "wicket-gate";
  }

  @Override
  public String summary() {
    return "One unit in two steps: flow from gate and head, then power from flow and head.";
  }

  @Override
  public List<Option<?>> parameters() {
    return List.of(CONSTANT, EFFICIENCY, LEAST_FLOW, GATE);
  }

  @Override
  public Hpf fit(Fitting fitting) {
    PowerRows rows = PowerRows.of(fitting, name());
    double[] line =
        LeastSquares.withConstant(rows.subject(), rows.size(), row -> rows.power()[row])
            .term("flow times head", rows::waterPower)
            .solve();
    if (line[1] <= 0) {
      throw new BadInputException(
          "cannot fit "
              + rows.subject()
              + ": power does not rise with flow times head. Use a more varied record, or a simpler model.");
    }
    fitting
        .notes()
        .add(
            "A river's records hold no gate opening, so only the power step of the wicket-gate HPF is fitted. The unit study fits both.");
    return new WicketGateHpf(line[0], line[1], rows.flows().min(), Optional.empty());
  }

  @Override
  public Hpf load(Settings parameters, Settings settings) {
    return new WicketGateHpf(
        parameters.get(CONSTANT),
        parameters.get(EFFICIENCY),
        parameters.get(LEAST_FLOW),
        parameters.find(GATE));
  }
}
