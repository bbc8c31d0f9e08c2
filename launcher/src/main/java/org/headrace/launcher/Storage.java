package org.headrace.launcher;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;

/** A framework's own temporary folder. Launches that shared one would wipe each other's. */
final class Storage {
  private final Path folder;
  private final Thread atExit;

  Storage() throws IOException {
    Path made = Files.createTempDirectory("headrace-");
    folder = made;
    atExit = new Thread(() -> delete(made.toFile()));
    Runtime.getRuntime().addShutdownHook(atExit);
  }

  Path folder() {
    return folder;
  }

  void close() {
    delete(folder.toFile());
    Runtime.getRuntime().removeShutdownHook(atExit);
  }

  private static void delete(File file) {
    File[] children = file.listFiles();
    if (children != null) {
      Arrays.stream(children).forEach(Storage::delete);
    }
    file.delete();
  }
}
