package org.headrace.testkit;

import java.util.Random;
import java.util.stream.IntStream;
import org.headrace.api.solver.ProblemBuilder;
import org.headrace.api.solver.Residuals;

/** Small QPs whose answers are known by construction or by brute force. */
public final class TestProblems {
  static final double INFINITY = Double.POSITIVE_INFINITY;

  private TestProblems() {}

  /** A problem with its optimal objective. */
  public record Known(ProblemBuilder problem, double objective) {}

  /** Adds a row with a coefficient for each of the first variables. */
  public static int row(
      ProblemBuilder problem, String name, double lower, double upper, double... coefficients) {
    int row = problem.addRow(name, "", -1, lower, upper);
    for (int variable = 0; variable < coefficients.length; variable++) {
      if (coefficients[variable] != 0) {
        problem.addTerm(row, variable, coefficients[variable]);
      }
    }
    return row;
  }

  /** Variables x.0, x.1, ... with the same bounds and these costs. */
  public static ProblemBuilder variables(double lower, double upper, double... costs) {
    ProblemBuilder problem = new ProblemBuilder();
    for (double cost : costs) {
      problem.addCost(problem.addVariable("x", "", problem.variables(), lower, upper), cost);
    }
    return problem;
  }

  /**
   * A random problem built around a chosen optimum: the costs are set so that the optimality
   * conditions hold there. It has every kind of bound, and a Q of the given rank.
   *
   * @param spread each variable and row is put in a unit up to this many powers of ten from one
   */
  public static Known planted(long seed, int variables, int rows, int rank, double spread) {
    Random random = new Random(seed);
    ProblemBuilder problem = new ProblemBuilder();
    double[] unit = random.doubles(variables, -1, 1).map(u -> Math.pow(10, spread * u)).toArray();
    double[] optimum = new double[variables];
    for (int j = 0; j < variables; j++) {
      optimum[j] = 3 * random.nextGaussian() * unit[j];
      Side side = Side.around(optimum[j], unit[j], random);
      problem.addCost(problem.addVariable("x", "", j, side.lower, side.upper), side.multiplier);
    }
    for (int i = 0; i < rows; i++) {
      double rowUnit = Math.pow(10, spread * random.nextDouble(-1, 1));
      double[] terms = sparse(random, unit, rowUnit);
      Side side = Side.around(dot(terms, optimum), rowUnit, random);
      row(problem, "row" + i, side.lower, side.upper, terms);
      for (int j = 0; j < variables; j++) {
        problem.addCost(j, side.multiplier * terms[j]);
      }
    }
    for (int square = 0; square < rank; square++) {
      double[] terms = sparse(random, unit, 1);
      for (int j = 0; j < variables; j++) {
        problem.addCost(j, -2 * terms[j] * dot(terms, optimum));
        for (int k = 0; k < variables; k++) {
          if (terms[j] * terms[k] != 0) {
            problem.addProduct(j, k, terms[j] * terms[k]);
          }
        }
      }
    }
    return new Known(problem, Residuals.objective(problem, j -> optimum[j]));
  }

  /**
   * Whole numbers from 0 to 2 that fit a target as well as a budget allows, beside one continuous
   * variable that fills what is left at a cost. The optimum comes from trying every combination.
   */
  public static Known enumerated(long seed, int integers) {
    Random random = new Random(seed);
    ProblemBuilder problem = variables(0, 2, random.doubles(integers, -3, 1).toArray());
    for (int j = 0; j < integers; j++) {
      problem.setInteger(j);
      problem.addSquare(j, random.nextDouble(2), 1);
      problem.addProduct(j, (j + 1) % integers, random.nextDouble(-0.9, 0.9));
    }
    double[] weights = random.doubles(integers, 1, 4).toArray();
    double budget = random.nextDouble(1, 3) * integers;
    int rest = problem.addVariable("rest", "", -1, 0, INFINITY);
    problem.addSquare(rest, 0, 0.5);
    problem.addTerm(row(problem, "budget", budget, budget, weights), rest, 1);
    double best = INFINITY;
    double[] point = new double[integers + 1];
    for (int code = 0; code < Math.pow(3, integers); code++) {
      for (int j = 0, digits = code; j < integers; j++, digits /= 3) {
        point[j] = digits % 3;
      }
      point[rest] = budget - dot(weights, point);
      if (point[rest] >= 0) {
        best = Math.min(best, Residuals.objective(problem, j -> point[j]));
      }
    }
    return new Known(problem, best);
  }

  private static double[] sparse(Random random, double[] unit, double size) {
    double[] terms = new double[unit.length];
    for (int term = 0; term < 4; term++) {
      int j = random.nextInt(unit.length);
      terms[j] = (random.nextBoolean() ? 1 : -1) * random.nextDouble(0.2, 2) * size / unit[j];
    }
    return terms;
  }

  private static double dot(double[] first, double[] second) {
    return IntStream.range(0, first.length).mapToDouble(j -> first[j] * second[j]).sum();
  }

  /** Bounds about an optimal value, with a multiplier that suits them. */
  private record Side(double lower, double upper, double multiplier) {
    static Side around(double value, double unit, Random random) {
      double room = random.nextDouble(0.5, 3) * unit;
      double price = random.nextDouble(0.1, 2) / unit;
      return switch (random.nextInt(8)) {
        case 0 -> new Side(value, value, random.nextGaussian() / unit);
        case 1 -> new Side(value, INFINITY, price);
        case 2 -> new Side(value - room, value, -price);
        case 3 -> new Side(-INFINITY, INFINITY, 0);
        case 4 -> new Side(-INFINITY, value + room, 0);
        default -> new Side(value - room, value + 2 * room, 0);
      };
    }
  }
}
