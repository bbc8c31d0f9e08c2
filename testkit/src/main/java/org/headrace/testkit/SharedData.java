package org.headrace.testkit;

import static org.junit.jupiter.api.Assertions.assertFalse;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Assumptions;

/** Finds the reference data that lies beside a Headrace checkout, in {@code ../shared}. */
public final class SharedData {
  private SharedData() {}

  /** A path under that folder. Without it the test is skipped, or fails if {@code CI} is set. */
  public static Path path(String relative) {
    Path path =
        Path.of(System.getProperty("headrace.root", ".."), "..", "shared", relative)
            .toAbsolutePath()
            .normalize();
    if (!Files.exists(path)) {
      String reason = "needs ../shared/" + relative + " beside the checkout";
      assertFalse(System.getenv().containsKey("CI"), reason);
      System.err.println("Skipped: " + reason);
      Assumptions.abort(reason);
    }
    return path;
  }
}
