package org.headrace.study.calibration.unit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.headrace.api.Dimension;
import org.headrace.api.model.Hpf;
import org.headrace.api.model.Range;
import org.headrace.api.option.Node;
import org.headrace.api.option.Option;
import org.headrace.api.option.Settings;
import org.headrace.api.option.Type;
import org.headrace.api.result.Table;
import org.headrace.study.calibration.Plots;

/** The gate opening that each unit needs for some wanted powers. */
final class GateTable {
  /** By default, powers at these shares of the way through a unit's fitted range. */
  private static final double[] USUAL_SHARES = {0.25, 0.5, 0.75, 1};

  private static final Option<double[]> POWER =
      Option.of(
          "power",
          Type.numbers(Type.positive(Dimension.POWER)),
          "The powers wanted; by default, four across each unit's range.");
  private static final Option<double[]> HEAD =
      Option.of(
          "head",
          Type.numbers(Type.positive(Dimension.LENGTH)),
          "The heads; by default, each unit's median.");

  static final Option<Settings> WANTED =
      Option.of("wanted", Type.group(List.of(POWER, HEAD)), "What to give the gate opening for.")
          .orElse(Node.map());

  private final Settings wanted;
  private final Table.Builder table =
      Table.builder("Gate opening for a wanted power, at the end of the record")
          .column("Unit")
          .column("Head", "m", 1)
          .column("Power", "MW", 1)
          .column("Gate", "%", 1)
          .column("Remark");

  GateTable(Settings study) {
    wanted = study.get(WANTED);
  }

  /** Adds a unit's rows, and returns them as figures. */
  Node add(UnitModel model, Hpf hpf) {
    List<UnitRow> rows = model.parts().fitted();
    Range fitted = model.range(UnitRow::power);
    Range heads = model.range(UnitRow::head);
    List<Node> figures = new ArrayList<>();
    for (double head :
        wanted
            .find(HEAD)
            .orElseGet(
                () ->
                    new double[] {Plots.quantile(rows.size(), row -> rows.get(row).head(), 0.5)})) {
      for (double power :
          wanted
              .find(POWER)
              .orElseGet(
                  () -> Arrays.stream(USUAL_SHARES).map(fitted::at).map(fitted::clamp).toArray())) {
        double gate = hpf.gateFor(power, head).orElse(Double.NaN);
        String remark =
            gate > 1
                ? "beyond full gate"
                : fitted.contains(power) && heads.contains(head) ? "" : "outside the fitted range";
        table.row(model.unit()).cells(head, power, 100 * gate).cell(remark);
        figures.add(
            Node.map()
                .with("head_m", head)
                .with("power_mw", power)
                .with("gate_percent", 100 * gate)
                .with("remark", remark));
      }
    }
    return Node.list(figures);
  }

  Table table() {
    return table.build();
  }
}
