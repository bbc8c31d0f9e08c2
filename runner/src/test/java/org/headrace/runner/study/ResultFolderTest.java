package org.headrace.runner.study;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.headrace.api.BadInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ResultFolderTest {
  @TempDir Path parent;

  private void write(String text, String... names) throws IOException {
    new ResultFolder(parent.resolve("out"))
        .replace(
            staged -> {
              for (String name : names) {
                Files.writeString(staged.resolve(name), text);
              }
              if (text.equals("failing")) {
                throw new IOException("disk full");
              }
            },
            file -> file.endsWith("input.yaml"));
  }

  private Map<String, String> content() throws IOException {
    assertEquals(List.of("out"), List.of(parent.toFile().list()));
    Map<String, String> found = new TreeMap<>();
    for (String name : parent.resolve("out").toFile().list()) {
      found.put(name, Files.readString(parent.resolve("out").resolve(name)));
    }
    found.remove(".headrace-files");
    return found;
  }

  @Test
  void aLaterRunRemovesStaleResultsAndKeepsTheUsersFiles() throws IOException {
    write("first", "a.csv", "b.csv");
    Files.writeString(parent.resolve("out/mine.csv"), "mine");
    write("second", "a.csv");
    assertEquals(Map.of("a.csv", "second", "mine.csv", "mine"), content());
  }

  @Test
  void aFailedWriteLeavesEarlierResultsAsTheyWere() throws IOException {
    write("first", "a.csv");
    assertThrows(IOException.class, () -> write("failing", "a.csv", "b.csv"));
    assertEquals(Map.of("a.csv", "first"), content());
  }

  @Test
  void anInputIsNeitherReplacedNorRemoved() throws IOException {
    write("first", "a.csv", "input.yaml");
    assertThrows(BadInputException.class, () -> write("second", "a.csv", "input.yaml"));
    assertEquals(Map.of("a.csv", "first", "input.yaml", "first"), content());
    write("third", "a.csv");
    assertEquals(Map.of("a.csv", "third", "input.yaml", "first"), content());
  }
}
