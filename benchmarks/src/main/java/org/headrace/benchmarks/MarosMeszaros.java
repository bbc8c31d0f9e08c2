package org.headrace.benchmarks;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.headrace.solver.sparse.SparseSolverFactory;

/** The sparse solver with its default settings on the Maros-Meszaros problems. */
final class MarosMeszaros {
  private static final double CLOSE = 1e-5;

  private MarosMeszaros() {}

  static void print() throws IOException {
    List<Reference> references = Reference.list(false);
    List<String> unsolved = new ArrayList<>();
    int wrong = 0;
    double worst = 0;
    double millis = 0;
    for (Reference reference : references) {
      Timed timed = Timed.cold(new SparseSolverFactory(), reference.read(), 3);
      millis += timed.millis();
      if (timed.solution().isOptimal()) {
        double error = reference.error(timed.solution());
        worst = Math.max(worst, error);
        wrong += error <= CLOSE ? 0 : 1;
      } else {
        unsolved.add(reference.name() + " (`" + timed.solution().status().key() + "`)");
      }
    }
    Markdown.heading(
        "Problems",
        "Within 1e-5",
        "`optimal` but wrong",
        "Worst error",
        "Unsolved",
        "All together [s]");
    Markdown.row(
        references.size(),
        references.size() - unsolved.size() - wrong,
        wrong,
        worst,
        unsolved.isEmpty() ? "none" : String.join(", ", unsolved),
        millis / 1000);
  }
}
