package org.headrace.runner.study;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.UUID;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;

/** Writes files so that they appear whole or not at all, even if the user presses Ctrl-C. */
final class WholeFiles {
  private static final long EXIT_WAIT_S = 5;

  /** Work in a scratch folder, which moves what it wants to keep out of it. */
  interface Work {
    /** {@code exiting} turns true once the process has been told to end. */
    void in(Path scratch, BooleanSupplier exiting) throws IOException;
  }

  private WholeFiles() {}

  static void write(Path file, byte[] content) throws IOException {
    Path folder = Files.createDirectories(file.toAbsolutePath().resolveSibling(""));
    withScratch(
        folder, (scratch, exiting) -> move(Files.write(scratch.resolve("file"), content), file));
  }

  static void move(Path from, Path to) throws IOException {
    Files.createDirectories(to.toAbsolutePath().resolveSibling(""));
    Files.move(from, to, StandardCopyOption.ATOMIC_MOVE);
  }

  /** Makes a hidden folder in {@code parent}, and removes it however the work ends. */
  static void withScratch(Path parent, Work work) throws IOException {
    Path scratch = parent.resolve(".headrace-" + UUID.randomUUID());
    CountDownLatch ended = new CountDownLatch(1);
    Thread atExit = new Thread(() -> awaitThenDelete(ended, scratch));
    if (!setHook(atExit, true)) {
      return;
    }
    try {
      work.in(Files.createDirectory(scratch), () -> atExit.getState() != Thread.State.NEW);
    } finally {
      delete(scratch);
      ended.countDown();
      setHook(atExit, false);
    }
  }

  /** False if the process is already on its way out. */
  private static boolean setHook(Thread hook, boolean on) {
    try {
      if (on) {
        Runtime.getRuntime().addShutdownHook(hook);
      } else {
        Runtime.getRuntime().removeShutdownHook(hook);
      }
      return true;
    } catch (IllegalStateException e) {
      return false;
    }
  }

  private static void awaitThenDelete(CountDownLatch ended, Path scratch) {
    try {
      if (!ended.await(EXIT_WAIT_S, TimeUnit.SECONDS)) {
        delete(scratch);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private static void delete(Path path) {
    String[] children = path.toFile().list();
    if (children != null) {
      Arrays.stream(children).map(path::resolve).forEach(WholeFiles::delete);
    }
    path.toFile().delete();
  }
}
