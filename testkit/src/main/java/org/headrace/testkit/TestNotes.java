package org.headrace.testkit;

import java.util.ArrayList;
import java.util.List;
import org.headrace.api.Notes;

/** Notes that a test can read back. */
public final class TestNotes implements Notes {
  private final List<String> lines = new ArrayList<>();

  @Override
  public synchronized void add(String note) {
    lines.add(note);
  }

  @Override
  public synchronized void warn(String warning) {
    lines.add("warning: " + warning);
  }

  /** Every note and warning, one to a line. */
  public synchronized String text() {
    return String.join("\n", lines);
  }
}
