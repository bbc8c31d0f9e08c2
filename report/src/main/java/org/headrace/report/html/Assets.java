package org.headrace.report.html;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;

/** The style sheets and scripts that every page carries inside it. */
final class Assets {
  private static final String UPLOT = "/META-INF/resources/webjars/uplot/1.6.30/";
  private static final List<String> SCRIPTS =
      List.of(
          "data.js",
          "clock.js",
          "axes.js",
          "marks.js",
          "readout.js",
          "chart.js",
          "tables.js",
          "page.js");

  private Assets() {}

  static String style() {
    return read(UPLOT + "dist/uPlot.min.css") + "\n" + read("report.css");
  }

  static String script() {
    return "/* uPlot\n"
        + read(UPLOT + "LICENSE")
        + "*/\n"
        + read(UPLOT + "dist/uPlot.iife.min.js")
        + SCRIPTS.stream()
            .map(Assets::read)
            .collect(Collectors.joining("\n", "\n'use strict';\n", ""));
  }

  private static String read(String name) {
    try (InputStream in = Objects.requireNonNull(Assets.class.getResourceAsStream(name), name)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
