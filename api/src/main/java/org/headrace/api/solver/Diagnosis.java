package org.headrace.api.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Tells why a problem has no optimum, by solving related problems that always have one. It serves
 * any solver, including those that only say that they failed.
 */
public final class Diagnosis {
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  /** A breach, or a slope, below this share of its terms counts as rounding. */
  private static final double TOLERANCE = 1e-6;

  /** A row with less than this share of the greatest weight takes no part in a conflict. */
  private static final double LEAST_WEIGHT = 1e-6;

  private static final int NAMES_IN_MESSAGE = 6;

  private Diagnosis() {}

  /**
   * An {@code INFEASIBLE} or {@code UNBOUNDED} answer, or empty if neither can be shown.
   *
   * @param solver solves the related problems, with multipliers; it must not itself call this
   *     method
   */
  public static Optional<Solution> of(Problem problem, Solver solver) {
    Solution nearest = solver.solve(elastic(problem));
    if (!nearest.isOptimal()) {
      return Optional.empty();
    }
    if (Residuals.infeasibility(problem, nearest::value) <= TOLERANCE) {
      return unbounded(problem, solver);
    }
    double[] weights = new double[problem.rows()];
    Arrays.setAll(weights, nearest::multiplier);
    return Optional.of(infeasible(problem, weights).build());
  }

  /**
   * The answer that names the conflict in a Farkas certificate.
   *
   * @param weights for each row, signed as multipliers are: the weighted sum of the rows cannot
   *     hold within the variables' bounds
   */
  public static Solution.Builder infeasible(Problem problem, double[] weights) {
    double[] rowWeights = new double[problem.rows()];
    double[] pushes = new double[problem.variables()];
    double[] sizes = new double[problem.variables()];
    Problem.Entries terms = problem.terms();
    for (int entry = 0; entry < terms.size(); entry++) {
      int row = terms.row(entry);
      double term = weights[row] * terms.value(entry);
      pushes[terms.column(entry)] += term;
      sizes[terms.column(entry)] += Math.abs(term);
      rowWeights[row] = Math.max(rowWeights[row], Math.abs(term));
    }
    Arrays.setAll(
        rowWeights, row -> rowWeights[row] > 0 ? rowWeights[row] : Math.abs(weights[row]));
    double least = LEAST_WEIGHT * Arrays.stream(rowWeights).max().orElse(0);
    record Member(Label label, double weight) {}
    List<Member> members = new ArrayList<>();
    for (int row = 0; row < rowWeights.length; row++) {
      members.add(new Member(problem.rowLabel(row), rowWeights[row]));
    }
    for (int variable = 0; variable < pushes.length; variable++) {
      double push = pushes[variable];
      double bound = push > 0 ? problem.upper(variable) : problem.lower(variable);
      if (Double.isFinite(bound) && Math.abs(push) > TOLERANCE * sizes[variable]) {
        members.add(new Member(problem.variableLabel(variable), Math.abs(push)));
      }
    }
    List<Label> conflict =
        members.stream()
            .filter(member -> member.weight() > least)
            .sorted(Comparator.comparingDouble(member -> -member.weight()))
            .map(Member::label)
            .toList();
    return Solution.builder(Status.INFEASIBLE)
        .conflict(conflict)
        .message("these cannot all hold: " + names(conflict));
  }

  /**
   * The problem in which each row may be breached either way, at a cost, and nothing else costs.
   */
  private static Problem elastic(Problem problem) {
    ProblemBuilder elastic = new ProblemBuilder();
    for (int variable = 0; variable < problem.variables(); variable++) {
      elastic.addVariable("x", "", variable, problem.lower(variable), problem.upper(variable));
    }
    for (int row = 0; row < problem.rows(); row++) {
      elastic.addRow("row", "", row, problem.rowLower(row), problem.rowUpper(row));
      for (int sign = 1; sign >= -1; sign -= 2) {
        int breach = elastic.addVariable("breach", "", row, 0, INFINITY);
        elastic.addTerm(row, breach, sign);
        elastic.addCost(breach, 1);
      }
    }
    copyTerms(problem, elastic);
    return elastic;
  }

  /** Looks for a ray that no bound stops, along which the objective is linear and falls. */
  private static Optional<Solution> unbounded(Problem problem, Solver solver) {
    ProblemBuilder rays = new ProblemBuilder();
    for (int variable = 0; variable < problem.variables(); variable++) {
      double lower = Math.max(-1, recession(problem.lower(variable)));
      rays.addVariable("x", "", variable, lower, Math.min(1, recession(problem.upper(variable))));
      rays.addCost(variable, problem.cost(variable));
    }
    for (int row = 0; row < problem.rows(); row++) {
      rays.addRow(
          "row", "", row, recession(problem.rowLower(row)), recession(problem.rowUpper(row)));
    }
    copyTerms(problem, rays);
    Map<Integer, Integer> flatRows = new HashMap<>();
    Function<Integer, Integer> newRow = variable -> rays.addRow("flat", "", variable, 0, 0);
    Problem.Entries quadratic = problem.quadratic();
    for (int entry = 0; entry < quadratic.size(); entry++) {
      int first = quadratic.row(entry);
      int second = quadratic.column(entry);
      rays.addTerm(flatRows.computeIfAbsent(first, newRow), second, quadratic.value(entry));
      if (first != second) {
        rays.addTerm(flatRows.computeIfAbsent(second, newRow), first, quadratic.value(entry));
      }
    }
    Solution ray = solver.solve(rays);
    if (!ray.isOptimal()) {
      return Optional.empty();
    }
    // A true ray reaches the box; anything shorter is rounding.
    List<Integer> moving =
        IntStream.range(0, problem.variables())
            .filter(variable -> Math.abs(ray.value(variable)) > TOLERANCE)
            .boxed()
            .sorted(Comparator.comparingDouble(j -> problem.cost(j) * ray.value(j)))
            .toList();
    double size = moving.stream().mapToDouble(j -> Math.abs(problem.cost(j))).sum();
    if (moving.stream().allMatch(j -> Math.abs(ray.value(j)) < 0.5)
        || ray.objective() >= -TOLERANCE * size
        || size == 0) {
      return Optional.empty();
    }
    String names = names(moving.stream().map(problem::variableLabel).toList());
    return Optional.of(
        Solution.builder(Status.UNBOUNDED)
            .message("the objective falls without limit along " + names)
            .build());
  }

  private static double recession(double bound) {
    return Double.isFinite(bound) ? 0 : bound;
  }

  private static void copyTerms(Problem from, ProblemBuilder to) {
    Problem.Entries terms = from.terms();
    for (int entry = 0; entry < terms.size(); entry++) {
      to.addTerm(terms.row(entry), terms.column(entry), terms.value(entry));
    }
  }

  static String names(List<Label> labels) {
    int more = labels.size() - NAMES_IN_MESSAGE;
    return labels.stream()
            .limit(NAMES_IN_MESSAGE)
            .map(Label::toString)
            .collect(Collectors.joining(", "))
        + (more > 0 ? " and " + more + " more" : "");
  }
}
