package org.headrace.planner;

import java.util.EnumSet;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.headrace.api.control.NoPlanException;
import org.headrace.api.control.Scenarios;
import org.headrace.api.solver.ProblemBuilder;
import org.headrace.api.solver.Solution;
import org.headrace.planner.Relaxation.Attempt;
import org.jspecify.annotations.Nullable;

/**
 * Solves the problem that is linearised about some guesses: within the rules, or else giving way
 * least.
 */
final class Rounds {
  /** How much a trust region grows when it leaves no plan. At a radius of 1 it is lifted. */
  private static final double WIDENING = 10;

  private final Brief brief;
  private final @Nullable Scenarios scenarios;
  private final ProblemBuilder problem = new ProblemBuilder();
  private final RollingSolver rigid;
  private final RollingSolver elastic;
  private final Relaxation relaxation;
  private final TieBreak ties;
  private boolean gaveWay;

  /** {@code scenarios} is null for one future that changes from call to call. */
  Rounds(Brief brief, @Nullable Scenarios scenarios) {
    this(brief, scenarios, brief.solvers);
  }

  Rounds(Brief brief, @Nullable Scenarios scenarios, Supplier<RollingSolver> solvers) {
    this.scenarios = scenarios;
    this.brief = brief;
    rigid = solvers.get();
    elastic = solvers.get();
    relaxation = new Relaxation(solvers);
    ties = new TieBreak(solvers.get());
  }

  /** An answer for each guess. They share one grid and one radius. */
  List<Answer> solve(List<Guess> guesses) throws NoPlanException {
    // Rules that gave way in the last round most likely still do, which saves proving it again.
    boolean hopeful = !guesses.get(0).exact && relaxation.isInDoubt();
    while (!gaveWay && !hopeful) {
      try {
        return optimise(draft(guesses, new Slacks(problem, false)), rigid);
      } catch (NoPlanException tooTight) {
        double radius = guesses.get(0).radius;
        if (Double.isInfinite(radius)) {
          break;
        }
        double wider =
            radius > 0 && WIDENING * radius < 1 ? WIDENING * radius : Double.POSITIVE_INFINITY;
        guesses.forEach(guess -> guess.radius = wider);
      }
    }
    gaveWay = false;
    for (Attempt attempt :
        EnumSet.range(hopeful ? Attempt.HOPEFUL : Attempt.TIGHT, Attempt.LOOSE)) {
      try {
        return givingWay(guesses, attempt);
      } catch (NoPlanException tooTight) {
        // The next attempt leaves more room.
      }
    }
    return givingWay(guesses, Attempt.LOOSEST);
  }

  /** For each guess, the nearest course that keeps the rules, whatever it costs. */
  List<Answer> nearest(List<Guess> guesses) throws NoPlanException {
    guesses.forEach(guess -> guess.radius = Double.POSITIVE_INFINITY);
    List<Draft> drafts = draft(guesses, new Slacks(problem, false));
    drafts.forEach(TrustRegion::pullIn);
    rigid.forget();
    Solution nearest = rigid.solve(problem, drafts.get(0).grid());
    return drafts.stream().map(draft -> draft.read(nearest)).toList();
  }

  /** Whether limits had to give way in the last round. */
  boolean gaveWay() {
    return gaveWay;
  }

  private List<Answer> givingWay(List<Guess> guesses, Attempt attempt) throws NoPlanException {
    Slacks slacks = new Slacks(problem, true);
    List<Draft> drafts = draft(guesses, slacks);
    Draft first = drafts.get(0);
    double flow =
        IntStream.range(0, first.river.size())
            .mapToDouble(first.part(Releases.class)::size)
            .max()
            .orElseThrow();
    boolean needed = relaxation.settle(problem, first.grid(), slacks, flow > 0 ? flow : 1, attempt);
    List<Answer> answers = optimise(drafts, elastic);
    gaveWay = needed;
    return answers;
  }

  private List<Draft> draft(List<Guess> guesses, Slacks slacks) {
    problem.clear();
    List<Draft> drafts =
        guesses.stream().map(guess -> new Draft(brief, guess, problem, slacks)).toList();
    if (scenarios != null) {
      Coupling.add(scenarios, drafts);
    }
    drafts.forEach(TrustRegion::addTo);
    return drafts;
  }

  private List<Answer> optimise(List<Draft> drafts, RollingSolver solver) throws NoPlanException {
    for (int i = 0; i < drafts.size(); i++) {
      drafts.get(i).addCosts(scenarios == null ? 1 : scenarios.share(i));
    }
    brief.viewer.accept(problem);
    if (drafts.get(0).guess.exact) {
      // A trust region moves most of the bounds that bind, so the last answer is a poor start.
      solver.forget();
    }
    Solution best = solver.solve(problem, drafts.get(0).grid());
    Solution kept = drafts.get(0).guess.exact ? ties.keepWater(problem, drafts, best) : best;
    return drafts.stream().map(draft -> draft.read(kept)).toList();
  }
}
