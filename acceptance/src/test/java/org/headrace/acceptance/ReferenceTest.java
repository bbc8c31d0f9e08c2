package org.headrace.acceptance;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.api.Test;

class ReferenceTest {
  @Test
  void theOptionReferenceIsCurrent() throws IOException {
    String page = Files.readString(Cli.ROOT.resolve("docs/reference.md"));
    assertTrue(
        page.equals(Cli.execute("reference").succeeded().out()),
        "Run: ./headrace reference > docs/reference.md");
  }
}
