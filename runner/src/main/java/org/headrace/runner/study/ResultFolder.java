package org.headrace.runner.study;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.headrace.api.BadInputException;
import org.headrace.api.Source;

/**
 * The {@code --out} folder. Results are written beside it and moved in when all are complete. It
 * keeps a list of them, so that a later run can remove those it does not replace, and nothing else.
 */
public final class ResultFolder {
  private static final String LIST = ".headrace-files";

  /** Fills an empty folder. */
  public interface Content {
    void writeTo(Path folder) throws IOException;
  }

  private final Path folder;

  /** Refuses at once a folder that could not be written at the end of the run. */
  public ResultFolder(Path folder) {
    this.folder = folder.toAbsolutePath().normalize();
    Path existing = nearestExisting();
    if (!Files.isDirectory(existing) || !Files.isWritable(existing)) {
      throw new BadInputException(
          folder
              + ": cannot hold the results, as "
              + existing
              + " is "
              + (Files.isDirectory(existing) ? "read-only" : "a file")
              + ". Choose another folder with --out.");
    }
  }

  /** Replaces the earlier results. A file for which {@code isInput} holds is never touched. */
  public void replace(Content content, Predicate<Path> isInput) throws IOException {
    WholeFiles.withScratch(
        nearestExisting(),
        (scratch, exiting) -> {
          Path staged = Files.createDirectory(scratch.resolve("results"));
          content.writeTo(staged);
          List<String> names = filesIn(staged);
          Files.write(staged.resolve(LIST), names);
          if (!exiting.getAsBoolean()) {
            moveIn(staged, names, isInput);
          }
        });
  }

  private void moveIn(Path staged, List<String> names, Predicate<Path> isInput) throws IOException {
    if (!Files.exists(folder)) {
      WholeFiles.move(staged, folder);
      return;
    }
    for (String name : names) {
      Path target = folder.resolve(name);
      if (isInput.test(target) || Files.isDirectory(target)) {
        throw Source.of(target)
            .error("a result would replace this input or folder. Choose another --out.");
      }
      Files.createDirectories(target.resolveSibling(""));
    }
    Path list = folder.resolve(LIST);
    List<String> earlier = Files.exists(list) ? Files.readAllLines(list) : List.of();
    for (String name : names) {
      WholeFiles.move(staged.resolve(name), folder.resolve(name));
    }
    for (String name : earlier) {
      Path stale = folder.resolve(name).normalize();
      boolean ours = stale.startsWith(folder) && Files.isRegularFile(stale) && !isInput.test(stale);
      if (ours && !names.contains(name)) {
        Files.delete(stale);
      }
    }
    WholeFiles.move(staged.resolve(LIST), list);
  }

  private static List<String> filesIn(Path root) throws IOException {
    try (Stream<Path> files = Files.walk(root)) {
      return files
          .filter(Files::isRegularFile)
          .map(file -> root.relativize(file).toString())
          .sorted()
          .toList();
    }
  }

  private Path nearestExisting() {
    Path path = folder;
    while (!Files.exists(path) && path.getParent() != null) {
      path = path.getParent();
    }
    return path;
  }
}
