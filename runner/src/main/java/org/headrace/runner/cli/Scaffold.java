package org.headrace.runner.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.headrace.api.Source;

/** The text files of a new project, gathered from templates and written all together. */
final class Scaffold {
  private final Map<String, String> files = new TreeMap<>();

  /** Adds the files under a folder. */
  Scaffold add(Path template) throws IOException {
    try (Stream<Path> found = Files.walk(template)) {
      for (Path file : found.filter(Files::isRegularFile).toList()) {
        add(template.relativize(file).toString(), Files.readString(file));
      }
    }
    return this;
  }

  Scaffold add(String name, String text) {
    files.put(name, text);
    return this;
  }

  Scaffold replace(String mark, String value) {
    files.replaceAll((name, text) -> text.replace(mark, value));
    return this;
  }

  /** Writes into a folder that is new or empty, so that nothing of the user's is replaced. */
  void writeTo(Path folder) throws IOException {
    String[] present = folder.toAbsolutePath().toFile().list();
    if (present == null ? Files.exists(folder) : present.length > 0) {
      throw Source.of(folder).error("already exists. Expected a new or empty folder.");
    }
    for (Map.Entry<String, String> file : files.entrySet()) {
      Path path = folder.resolve(file.getKey());
      Files.createDirectories(path.toAbsolutePath().resolveSibling(""));
      Files.writeString(path, file.getValue());
    }
  }
}
