package org.headrace.benchmarks;

import java.io.IOException;
import java.util.List;
import org.headrace.api.solver.Problem;
import org.headrace.api.solver.Solution;
import org.headrace.api.solver.SolverFactory;
import org.headrace.solver.ojalgo.OjAlgoSolverFactory;
import org.headrace.solver.sparse.SparseSolverFactory;

/** One interval of the Mid-Columbia, solved cold on a warm JVM, beside ojAlgo. */
final class ColdSolves {
  private ColdSolves() {}

  static void print() throws IOException {
    SolverFactory sparse = new SparseSolverFactory();
    SolverFactory ojAlgo = new OjAlgoSolverFactory();
    List<Reference> references = Reference.list(true);
    for (Reference reference : references) {
      Timed.cold(sparse, reference.read(), 40);
    }
    Timed.cold(ojAlgo, references.get(0).read(), 1);
    Markdown.heading(
        "Problem",
        "Variables",
        "Iterations",
        "sparse [ms]",
        "Error",
        "ojalgo [ms]",
        "Error",
        "Ratio");
    for (Reference reference : references) {
      Problem problem = reference.read();
      Timed ours = Timed.cold(sparse, problem, 31);
      Timed peer = Timed.cold(ojAlgo, problem, 3);
      Markdown.row(
          reference.name(),
          problem.variables(),
          ours.solution().iterations(),
          ours.millis(),
          outcome(reference, ours),
          peer.millis(),
          outcome(reference, peer),
          peer.millis() / ours.millis());
    }
  }

  private static Object outcome(Reference reference, Timed timed) {
    Solution solution = timed.solution();
    return solution.isOptimal() ? reference.error(solution) : solution.status().key();
  }
}
