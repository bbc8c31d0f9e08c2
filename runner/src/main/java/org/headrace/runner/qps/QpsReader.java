package org.headrace.runner.qps;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import org.headrace.api.BadInputException;
import org.headrace.api.Source;
import org.headrace.api.solver.Problem;

/** Reads a QPS or MPS file, in the fixed or the free layout. */
public final class QpsReader {
  private static final List<String> SECTIONS =
      List.of(
          "NAME",
          "OBJSENSE",
          "ROWS",
          "COLUMNS",
          "RHS",
          "RANGES",
          "BOUNDS",
          "QUADOBJ",
          "QMATRIX",
          "ENDATA");

  private QpsReader() {}

  /**
   * The problem in a file. One that maximises is returned with its objective negated.
   *
   * @throws BadInputException with the line at fault
   */
  public static Problem read(Path file) {
    return parse(file).problem();
  }

  static QpsSections parse(Path file) {
    List<String> lines = lines(file);
    try {
      return parse(file, lines, QpsLine::free);
    } catch (BadInputException asFree) {
      // Only names with blanks in them need the fixed columns.
      if (lines.stream()
          .filter(QpsReader::isData)
          .map(QpsLine::fixed)
          .allMatch(Optional::isPresent)) {
        return parse(file, lines, text -> QpsLine.fixed(text).orElseThrow());
      }
      throw asFree;
    }
  }

  private static QpsSections parse(
      Path file, List<String> lines, Function<String, List<String>> layout) {
    QpsSections sections = new QpsSections();
    String section = "NAME";
    for (int number = 1; number <= lines.size(); number++) {
      String text = lines.get(number - 1);
      if (isData(text)) {
        sections.read(section, new QpsLine(layout.apply(text), file, number));
      } else if (!text.isBlank() && !text.startsWith("*")) {
        List<String> words = QpsLine.free(text);
        section = words.get(0).toUpperCase(Locale.ROOT);
        if (!SECTIONS.contains(section)) {
          String shown = words.get(0).substring(0, Math.min(words.get(0).length(), 40));
          throw Source.of(file, number).unknown("QPS section", shown, SECTIONS);
        }
        if (section.equals("ENDATA")) {
          return sections;
        }
        if (section.equals("OBJSENSE") && words.size() > 1) {
          sections.read(section, new QpsLine(words.subList(1, words.size()), file, number));
        }
      }
    }
    throw Source.of(file, Math.max(1, lines.size()))
        .error("the file ends early. Expected ENDATA as its last line.");
  }

  private static boolean isData(String text) {
    return !text.isBlank() && Character.isWhitespace(text.charAt(0));
  }

  private static List<String> lines(Path file) {
    try {
      String text = new String(Files.readAllBytes(file), StandardCharsets.UTF_8);
      return (text.startsWith("\uFEFF") ? text.substring(1) : text).lines().toList();
    } catch (NoSuchFileException e) {
      throw new BadInputException(file + ": no such file. Expected a QPS file.", e);
    } catch (IOException e) {
      throw new BadInputException(file + ": cannot be read: " + e.getMessage(), e);
    }
  }
}
