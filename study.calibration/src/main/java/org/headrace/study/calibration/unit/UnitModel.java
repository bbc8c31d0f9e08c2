package org.headrace.study.calibration.unit;

import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import org.headrace.api.BadInputException;
import org.headrace.api.Dimension;
import org.headrace.api.Notes;
import org.headrace.api.model.Hpf;
import org.headrace.api.model.Range;
import org.headrace.api.option.Node;
import org.headrace.study.calibration.Score;

/**
 * A unit's two fitted steps: {@code flow = b0 + b1 gate sqrt(2 g head) + b2 t}, and {@code power =
 * c0 + c1 g head flow + c2 t}.
 *
 * @param rows the rows that passed cleaning, in the order of time
 * @param dropped how many did not
 */
record UnitModel(
    String unit, List<UnitRow> rows, int dropped, Split.Parts parts, Step flow, Step power) {
  static final double YEAR = 365.25 * 86_400;

  /** Head that varies by less than this share of itself says nothing of how the unit follows it. */
  private static final double USEFUL_HEAD_SPREAD = 0.03;

  /** A prediction that is scored. */
  record Prediction(
      String key,
      String title,
      Dimension dimension,
      ToDoubleFunction<UnitRow> modelled,
      ToDoubleFunction<UnitRow> recorded) {
    Score score(List<UnitRow> rows) {
      return Score.of(
          rows.stream().mapToDouble(modelled).toArray(),
          rows.stream().mapToDouble(recorded).toArray());
    }
  }

  static UnitModel fit(
      String unit, List<UnitRow> all, Cleaning cleaning, Split split, Notes notes) {
    List<UnitRow> rows = cleaning.apply(unit, all, notes);
    Split.Parts parts = split.apply(rows);
    Step flow =
        Step.fit(
            "the flow of unit " + unit,
            parts.fitted(),
            "gate times the root of head",
            UnitRow::gatedSpeed,
            UnitRow::flow);
    Step power =
        Step.fit(
            "the power of unit " + unit,
            parts.fitted(),
            "flow times head",
            UnitRow::waterPower,
            UnitRow::power);
    UnitModel model = new UnitModel(unit, rows, all.size() - rows.size(), parts, flow, power);
    model.check(notes);
    return model;
  }

  private void check(Notes notes) {
    if (flow.slope().interval().min() <= 0 || power.slope().interval().min() <= 0) {
      String step =
          flow.slope().interval().min() <= 0
              ? "flow rising with the gate"
              : "power rising with flow times head";
      throw new BadInputException(
          "cannot fit unit "
              + unit
              + ": the rows do not show "
              + step
              + ". Use a record in which the load varies, and check its columns.");
    }
    Range times = range(UnitRow::elapsed);
    if (times.width() < YEAR) {
      notes.warn(
          String.format(
              Locale.ROOT,
              "%s: the fitted rows span only %.3g days, so the drift per year is an extrapolation, and may be a season or a transient.",
              unit,
              times.width() / 86_400));
    }
    Range heads = range(UnitRow::head);
    if (heads.width() < USEFUL_HEAD_SPREAD * heads.max()) {
      notes.warn(
          String.format(
              Locale.ROOT,
              "%s: head varies only from %.1f to %.1f m, so the rows do not test how the model follows it.",
              unit,
              heads.min(),
              heads.max()));
    }
  }

  /** The range of a reading in the fitted rows. */
  Range range(ToDoubleFunction<UnitRow> reading) {
    return Range.of(parts.fitted().size(), row -> reading.applyAsDouble(parts.fitted().get(row)));
  }

  List<Prediction> predictions() {
    return List.of(
        new Prediction(
            "flow", "Flow from gate and head", Dimension.FLOW, flow::predict, UnitRow::flow),
        new Prediction(
            "power", "Power from flow and head", Dimension.POWER, power::predict, UnitRow::power),
        chained());
  }

  Prediction chained() {
    return new Prediction(
        "chained",
        "Power from gate and head",
        Dimension.POWER,
        row -> power.predict(row.withFlow(flow.predict(row))),
        UnitRow::power);
  }

  /** The parameters of the {@code wicket-gate} HPF, with the drift up to the last row. */
  Node parameters() {
    UnitRow last = rows.get(rows.size() - 1);
    return Node.map()
        .with("constant", Node.of(power.constantAt(last), Dimension.POWER))
        .with("efficiency", power.slope().value() * UnitRow.GRAVITY / Hpf.WATER_POWER)
        .with("least-flow", Node.of(range(UnitRow::flow).min(), Dimension.FLOW))
        .with(
            "gate",
            Node.map()
                .with("closed-flow", Node.of(flow.constantAt(last), Dimension.FLOW))
                .with("area", Node.of(flow.slope().value(), Dimension.AREA)));
  }

  /** The {@code fitted} key of its entry in a model file. */
  Node provenance() {
    Node period =
        Node.map()
            .with("from", Instant.ofEpochSecond(rows.get(0).epochSecond()).toString())
            .with("to", Instant.ofEpochSecond(rows.get(rows.size() - 1).epochSecond()).toString());
    return Node.map()
        .with("period", period)
        .with("rows", parts.fitted().size())
        .with("turbine", range(UnitRow::flow).node(Dimension.FLOW))
        .with("head", range(UnitRow::head).node(Dimension.LENGTH));
  }
}
