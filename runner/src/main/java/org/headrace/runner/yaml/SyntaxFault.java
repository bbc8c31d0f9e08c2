package org.headrace.runner.yaml;

import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import org.headrace.api.BadInputException;
import org.headrace.api.Source;
import org.headrace.api.option.Node;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.ReaderException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;

/** Names the usual causes of YAML that does not parse, or does not mean what it seems to. */
final class SyntaxFault {
  private SyntaxFault() {}

  static BadInputException explain(YamlEngineException e, String text, IntFunction<Source> place) {
    if (e instanceof MarkedYamlEngineException marked) {
      List<String> lines = text.lines().toList();
      int line = Math.min(lines.size(), marked.getProblemMark().map(Mark::getLine).orElse(0) + 1);
      String begun =
          marked
              .getContextMark()
              .filter(mark -> mark.getLine() + 1 < line)
              .filter(mark -> !String.valueOf(marked.getContext()).contains("block"))
              .map(mark -> ", in what line " + (mark.getLine() + 1) + " began")
              .orElse("");
      return place.apply(line).error(cause(lines.get(line - 1), marked.getProblem() + begun));
    }
    if (e instanceof ReaderException unreadable) {
      int at = Math.max(0, text.indexOf(unreadable.getCodePoint()));
      int line = 1 + (int) text.chars().limit(at).filter(c -> c == '\n').count();
      String code = String.format(Locale.ROOT, "U+%04X", unreadable.getCodePoint());
      return place.apply(line).error("found the control character " + code + ". Expected text.");
    }
    return place.apply(1).error("not valid YAML: " + e.getMessage());
  }

  private static String cause(String line, String problem) {
    if (line.substring(0, line.length() - line.stripLeading().length()).contains("\t")) {
      return "the line is indented with a tab. YAML takes spaces only.";
    }
    if (problem.contains("TAB")) {
      return "the line holds a tab. YAML takes spaces only.";
    }
    if (line.contains("{plant}")) {
      return "YAML reads {plant} as keys and values here. Quote the path: '{plant}.csv'.";
    }
    if (problem.contains("escape")) {
      return "a backslash in double quotes starts an escape. Write the path with /.";
    }
    return "not valid YAML: "
        + problem
        + ". Check the indentation, brackets and quotes, and that"
        + " a space follows each key's colon.";
  }

  /** YAML reads {@code {max: 148,1 m}} as the value 148, then an empty key {@code 1 m}. */
  static void refuseDecimalComma(Node previous, String key, Node value) {
    if (value.equals(Node.of(""))
        && previous.shape() == Node.Shape.TEXT
        && previous.text().matches("[-+]?\\d+")
        && key.matches("\\d.*")) {
      throw value
          .source()
          .error(
              "'"
                  + previous.text()
                  + ","
                  + key
                  + "' has a comma in its number. Expected a decimal"
                  + " point and no thousands separator, as in 1900.5.");
    }
  }
}
