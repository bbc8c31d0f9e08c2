package org.headrace.report;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.headrace.api.host.Reporter;
import org.headrace.api.option.Node;
import org.headrace.api.option.Option;
import org.headrace.api.option.Services;
import org.headrace.api.option.Settings;
import org.headrace.api.result.Result;
import org.headrace.api.series.Series;
import org.headrace.report.files.FileNames;
import org.headrace.report.files.Json;
import org.headrace.report.files.SeriesCsv;
import org.headrace.report.files.Summary;
import org.headrace.report.files.Yaml;
import org.headrace.report.html.Page;
import org.headrace.report.text.Terminal;
import org.osgi.service.component.annotations.Component;

/** Writes any study's result. It knows no study by name. */
@Component
public final class ResultReporter implements Reporter {
  @Override
  public List<Option<?>> options() {
    return ReportKeys.ALL;
  }

  @Override
  public void print(Result result, Settings study, PrintWriter out) {
    Terminal.print(result, ReportKeys.title(study, result), ReportKeys.display(study), out);
  }

  @Override
  public void write(Result result, Settings study, Node provenance, Services services, Path folder)
      throws IOException {
    String title = ReportKeys.title(study, result);
    Node files = Node.map(writeSeries(result, folder));
    for (Map.Entry<String, String> stem : FileNames.stems(result.documents().keySet()).entrySet()) {
      String file = stem.getValue() + ".yaml";
      Files.writeString(
          folder.resolve(file),
          Yaml.text(Objects.requireNonNull(result.documents().get(stem.getKey()))));
      files = files.with(file, stem.getKey());
    }
    try (Writer out = Files.newBufferedWriter(folder.resolve("summary.json"))) {
      Json.write(Summary.of(result, title, provenance, files), out);
    }
    try (Writer out = Files.newBufferedWriter(folder.resolve("report.html"))) {
      new Page(result, ReportKeys.display(study), provenance).write(title, files, out);
    }
  }

  @Override
  public void writeCsv(List<Series> columns, Writer out) throws IOException {
    SeriesCsv.write(columns, out);
  }

  @Override
  public void writeJson(Node tree, Writer out) throws IOException {
    Json.write(tree, out);
  }

  private static Map<String, Node> writeSeries(Result result, Path folder) throws IOException {
    Map<String, Node> files = new LinkedHashMap<>();
    for (Map.Entry<String, String> stem : FileNames.stems(result.series().keySet()).entrySet()) {
      Files.createDirectories(folder.resolve("series"));
      String file = "series/" + stem.getValue() + ".csv";
      try (Writer out = Files.newBufferedWriter(folder.resolve(file))) {
        SeriesCsv.write(Objects.requireNonNull(result.series().get(stem.getKey())), out);
      }
      files.put(file, Node.of(stem.getKey()));
    }
    return files;
  }
}
