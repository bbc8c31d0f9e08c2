package org.headrace.study.operation.backcast;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.headrace.api.option.Node;
import org.headrace.api.result.Result;
import org.headrace.api.result.Table;

/**
 * The formulations' figures side by side: the opening table and sentence, and the summary's keys.
 */
final class Comparison {
  /** A formulation that misses the load by more than this, in MW, is flagged. */
  private static final double LOAD_TOLERANCE = 1;

  /** Gains this close, in MWh, would be printed as no difference. */
  private static final double TIE = 0.5;

  private final Map<String, Node> figures;

  Comparison(Map<String, Node> figures) {
    this.figures = figures;
  }

  static double number(Node figures, String key) {
    return figures.get(key).map(Node::number).orElse(Double.NaN);
  }

  static List<Node> violations(Node figures) {
    return figures.get("violations").map(Node::items).orElse(List.of());
  }

  void addTo(Result.Builder result) {
    List<Map.Entry<String, Node>> ranked =
        figures.entrySet().stream()
            .sorted(
                Comparator.comparingDouble(entry -> -number(entry.getValue(), "energy_gain_mwh")))
            .toList();
    if (ranked.isEmpty()) {
      result.headline("No formulation ran to the end.");
      return;
    }
    double best = number(ranked.get(0).getValue(), "energy_gain_mwh");
    Table.Builder table =
        Table.builder("Against history")
            .column("Formulation")
            .column("Gain", "MWh", 0)
            .column("Gain", "%", 3)
            .column("Of best", "%", 0)
            .column("H/K", "%", 3)
            .column("Ramping", "", 2)
            .column("Load error", "MW", 2)
            .column("Breaches", "", 0)
            .column("Solves", "", 0)
            .column("Fallbacks", "", 0)
            .column("Solve", "ms", 1)
            .note(
                "Gain is the energy stored or generated beyond history's, also as a share of history's generation. H/K is the gain in power for each unit of turbine flow. Ramping is a ratio to history's, load error the worst, and solve time the median.");
    figures.forEach(
        (name, own) -> {
          double share = Score.percent(number(own, "energy_gain_mwh"), best);
          result.figure(own.with("share_of_best_percent", share), "formulations", name);
          table
              .row(name)
              .cells(
                  number(own, "energy_gain_mwh"),
                  number(own, "energy_gain_percent"),
                  share,
                  number(own, "hk_gain_percent"),
                  number(own, "ramping_ratio"),
                  number(own, "max_load_error_mw"),
                  violations(own).size(),
                  number(own, "solves"),
                  number(own, "fallbacks"),
                  number(own, "solve_ms_median"));
        });
    result.headline(sentence(ranked)).table(table.build());
    if (leadsWithDetails()) {
      result.table(details());
    }
  }

  /** Whether spill or forecasts matter, so that the details belong beside the opening table. */
  boolean leadsWithDetails() {
    return figures.values().stream()
        .anyMatch(
            own ->
                own.get("forecast_cost_mwh").isPresent()
                    || Math.abs(number(own, "spill_gain_mwh")) >= 1);
  }

  /** Where the gain came from, what forecasts cost, and the reserve held. */
  Table details() {
    Table.Builder table =
        Table.builder("Parts of the gain, and reserve")
            .column("Formulation")
            .column("From spill", "MWh", 0)
            .column("In transit", "MWh", 0)
            .column("Forecast cost", "MWh", 0)
            .column("Up, mean", "MW", 0)
            .column("Up, least", "MW", 0)
            .column("Down, mean", "MW", 0)
            .column("Down, least", "MW", 0);
    figures.forEach(
        (name, own) ->
            table
                .row(name)
                .cells(
                    Stream.of(
                            "spill_gain_mwh",
                            "in_transit_gain_mwh",
                            "forecast_cost_mwh",
                            "up_reserve_mean_mw",
                            "up_reserve_min_mw",
                            "down_reserve_mean_mw",
                            "down_reserve_min_mw")
                        .mapToDouble(key -> number(own, key))
                        .toArray()));
    return table.build();
  }

  private static String sentence(List<Map.Entry<String, Node>> ranked) {
    Node best = ranked.get(0).getValue();
    double gain = number(best, "energy_gain_mwh");
    List<String> leaders =
        Stream.concat(
                Stream.of(ranked.get(0)),
                ranked.stream()
                    .skip(1)
                    .filter(other -> gain - number(other.getValue(), "energy_gain_mwh") < TIE))
            .map(Map.Entry::getKey)
            .toList();
    double percent = Math.abs(number(best, "energy_gain_percent"));
    String amount =
        Math.abs(gain) < TIE && percent < 0.005
            ? "as much in the river as history"
            : String.format(
                Locale.ROOT,
                "%,.0f MWh (%.2f%%) %s in the river than history",
                Math.abs(gain),
                percent,
                gain < 0 ? "less" : "more");
    StringBuilder sentence =
        new StringBuilder(
            String.format(
                Locale.ROOT,
                "In simulation, %s %s %s",
                String.join(" and ", leaders),
                leaders.size() > 1
                    ? "tied: each left"
                    : ranked.size() > 1 ? "did best: it left" : "left",
                amount));
    if (ranked.size() > leaders.size()) {
      sentence.append(
          String.format(
              Locale.ROOT,
              ", and %,.0f MWh more than %s",
              gain - number(ranked.get(leaders.size()).getValue(), "energy_gain_mwh"),
              ranked.get(leaders.size()).getKey()));
    }
    if (number(best, "max_load_error_mw") > LOAD_TOLERANCE) {
      sentence.append(
          String.format(
              Locale.ROOT,
              ", but missed the load by up to %,.0f MW",
              number(best, "max_load_error_mw")));
    }
    return sentence.append('.').toString();
  }
}
