package org.headrace.runner.study;

import java.io.PrintWriter;
import java.util.Locale;
import java.util.concurrent.CancellationException;

/** Counts the work done, draws it on a terminal, and stops it once the run is interrupted. */
public final class Progress implements AutoCloseable {
  private static final int BAR_WIDTH = 30;
  private static final long FIRST_DRAW_NS = 300_000_000;
  private static final long REDRAW_NS = 100_000_000;

  private final Thread owner = Thread.currentThread();
  private final long start = System.nanoTime();
  private final PrintWriter err;
  private final boolean terminal;
  private long nextDraw = start + FIRST_DRAW_NS;
  private long units;
  private long unitsDone;
  private int cases;
  private int casesDone;
  private int drawn;

  public Progress(PrintWriter err, boolean terminal) {
    this.err = err;
    this.terminal = terminal;
  }

  synchronized Runnable announce(long more) {
    units += more;
    return this::unitDone;
  }

  synchronized void announceCases(int more) {
    cases += more;
  }

  synchronized void caseDone() {
    casesDone++;
    draw();
  }

  void throwIfStopped() {
    if (owner.isInterrupted()) {
      throw new CancellationException("the run was stopped.");
    }
  }

  /** Prints a line in place of the bar. */
  synchronized void say(String line) {
    close();
    err.println(line);
    err.flush();
  }

  private synchronized void unitDone() {
    throwIfStopped();
    unitsDone++;
    draw();
  }

  private void draw() {
    if (!terminal || System.nanoTime() < nextDraw) {
      return;
    }
    long now = System.nanoTime();
    nextDraw = now + REDRAW_NS;
    // A case may announce its units only as it starts, and a saved case announces none.
    double share =
        Math.min(
            1, cases > 0 ? casesDone / (double) cases : unitsDone / (double) Math.max(1, units));
    int filled = (int) (share * BAR_WIDTH);
    String line =
        String.format(
            Locale.ROOT,
            "[%s%s] %3.0f%%  %s%.0f s",
            "#".repeat(filled),
            "-".repeat(BAR_WIDTH - filled),
            100 * share,
            cases > 0 ? casesDone + "/" + cases + " cases  " : "",
            (now - start) / 1e9);
    err.print("\r" + line);
    err.flush();
    drawn = Math.max(drawn, line.length());
  }

  /** Rubs out the bar. */
  @Override
  public synchronized void close() {
    if (drawn > 0) {
      err.print("\r" + " ".repeat(drawn) + "\r");
      err.flush();
      drawn = 0;
    }
  }
}
