package org.headrace.runner.describe;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.headrace.api.host.Reporter;
import org.headrace.api.model.PlantModelFactory;
import org.headrace.api.option.Option;
import org.headrace.api.option.Service;
import org.headrace.api.study.Input;
import org.headrace.api.study.Study;
import org.headrace.runner.registry.Installed;
import org.headrace.runner.registry.Registry;
import org.headrace.runner.study.StudyKeys;

/** The option reference, in Markdown. */
public final class Reference {
  private final StringBuilder page = new StringBuilder();

  private Reference() {}

  public static String of(Registry registry) {
    Reference reference = new Reference();
    List<Installed> all = registry.installed();
    reference.paragraph("# Option reference");
    reference.paragraph(
        "Every key and service, as the installed bundles describe them. This page is written by\n"
            + "`./headrace reference > docs/reference.md`. [Study files](study-files.md) gives the"
            + " syntax.\nWhere several keys take the same group of keys, a table opens only the first.");
    reference.contents(all);
    reference.paragraph("## Shared keys");
    reference.paragraph("### Every study");
    reference.table("Key", registry.host(Reporter.class).options());
    for (Input input : Input.values()) {
      reference.paragraph("### " + title(input));
      reference.table("Key", StudyKeys.of(input, registry));
    }
    String kind = "";
    for (Installed installed : all) {
      if (!installed.kindName().equals(kind)) {
        kind = installed.kindName();
        reference.paragraph("## " + kind);
      }
      reference.service(installed);
    }
    return reference.page.toString().stripTrailing() + "\n";
  }

  private void contents(List<Installed> all) {
    Map<String, List<String>> links = new LinkedHashMap<>();
    for (Installed each : all) {
      links
          .computeIfAbsent(each.kindName(), unused -> new ArrayList<>())
          .add("[" + each.name() + "](#" + each.kindName() + "-" + each.name() + ")");
    }
    page.append("| Kind | Services |\n| --- | --- |\n");
    links.forEach((kind, names) -> row(kind, String.join(", ", names)));
    page.append('\n');
  }

  private void service(Installed installed) {
    Service service = installed.service();
    paragraph("### " + installed.kindName() + ": " + installed.name());
    paragraph(service.summary());
    if (service instanceof Study study && !study.inputs().isEmpty()) {
      paragraph(
          study.inputs().stream()
              .sorted()
              .map(
                  input -> "[" + title(input) + "](#" + input.name().toLowerCase(Locale.ROOT) + ")")
              .collect(Collectors.joining(", ", "It also takes the keys under ", ".")));
    }
    table("Key", service.options());
    if (service instanceof PlantModelFactory<?> factory) {
      table("Parameter of one plant", factory.parameters());
    }
  }

  private static String title(Input input) {
    return input.name().charAt(0) + input.name().substring(1).toLowerCase(Locale.ROOT);
  }

  private void table(String heading, List<Option<?>> options) {
    if (options.isEmpty()) {
      return;
    }
    row(heading, "Meaning", "Takes", "Default");
    row("---", "---", "---", "---");
    for (OptionRow row : OptionRow.of(options)) {
      Option<?> option = row.option();
      String fallback =
          option.defaultValue().isPresent() ? "`" + row.fallback() + "`" : row.fallback();
      row("`" + row.path() + "`", option.meaning(), option.type().accepted(), fallback);
    }
    page.append('\n');
  }

  private void row(String... cells) {
    page.append(
        Stream.of(cells)
            .map(cell -> cell.replace("|", "\\|").replace("<", "&lt;"))
            .collect(Collectors.joining(" | ", "| ", " |\n")));
  }

  private void paragraph(String text) {
    page.append(text).append("\n\n");
  }
}
