package org.headrace.benchmarks;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.List;
import java.util.Map;

/** The time that one interval of the five-day backcast takes, building included. */
final class ClosedLoop {
  private ClosedLoop() {}

  static void print() throws IOException, InterruptedException {
    Launch launch = Launch.of(List.of("run", "../shared/studies/backcast.yaml"));
    JsonNode formulations = new ObjectMapper().readTree(launch.summary()).path("formulations");
    Markdown.heading("Formulation", "Solves", "Fallbacks", "Median interval [ms]");
    for (Map.Entry<String, JsonNode> each : formulations.properties()) {
      JsonNode figures = each.getValue();
      Markdown.row(
          each.getKey(),
          figures.required("solves").asInt(),
          figures.required("fallbacks").asInt(),
          figures.required("solve_ms_median").asDouble());
    }
  }
}
