package org.headrace.solver.ojalgo;

import java.util.List;
import org.headrace.api.option.Option;
import org.headrace.api.option.Settings;
import org.headrace.api.option.Type;
import org.headrace.api.solver.BranchAndBound;
import org.headrace.api.solver.CheckedSolver;
import org.headrace.api.solver.Solver;
import org.headrace.api.solver.SolverFactory;
import org.headrace.api.solver.SolverLimits;
import org.osgi.service.component.annotations.Component;

/** The {@code ojalgo} solver. */
@Component
public final class OjAlgoSolverFactory implements SolverFactory {
  private static final Option<Double> TOLERANCE =
      Option.of(
              "tolerance",
              Type.number().where(x -> x >= 1e-12 && x <= 1e-3, "a number from 1e-12 to 1e-3"),
              "Relative size of the residuals that an answer must pass.")
          .orElse("1e-5");

  @Override
  public String name() {
    return "ojalgo";
  }

  @Override
  public String summary() {
    return "ojAlgo's simplex, active-set and ADMM methods, as an independent check.";
  }

  @Override
  public List<Option<?>> options() {
    return SolverLimits.options(TOLERANCE);
  }

  @Override
  public Solver create(Settings settings) {
    SolverLimits limits = SolverLimits.read(settings);
    CheckedSolver solver = CheckedSolver.within(settings.get(TOLERANCE));
    for (OjAlgoSolver.Method method : OjAlgoSolver.Method.values()) {
      // ojAlgo scales for itself, and its ADMM is more accurate when left to.
      Solver library = new OjAlgoSolver(method, limits);
      solver = solver.unscaled(library).scaled(library);
    }
    return new BranchAndBound(solver, limits);
  }
}
