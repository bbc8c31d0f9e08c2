package org.headrace.runner.cli;

import java.io.PrintWriter;
import java.util.List;
import org.headrace.runner.study.NoteBook;
import org.headrace.runner.study.Progress;

/** Where a command prints: results to {@code out}, and all else to {@code err}. */
record Terminal(PrintWriter out, PrintWriter err) {
  static final int DONE = 0;
  static final int FAILED = 1;
  static final int BAD_INPUT = 2;

  /** The launch script sets the property, as Java cannot tell whether standard error is a tty. */
  Progress progress() {
    String known = System.getProperty("headrace.terminal", "false");
    return new Progress(err, Boolean.parseBoolean(known));
  }

  /** Prints up to {@code limit} notes, and as many warnings. */
  void tell(NoteBook notes, int limit) {
    tell("note", notes.notes(), limit);
    tell("warning", notes.warnings(), limit);
  }

  void tell(String label, List<String> lines, int limit) {
    lines.stream().limit(limit).forEach(line -> err.println(label + ": " + line));
    if (lines.size() > limit) {
      err.println(label + ": " + (lines.size() - limit) + " more are in the report.");
    }
    err.flush();
  }
}
