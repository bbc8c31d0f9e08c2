package org.headrace.control.planner;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import org.headrace.api.solver.ProblemBuilder;

/**
 * Writes the limits that may give way. While they are rigid they are plain bounds and rows. When
 * they are elastic each has slack variables, grouped by priority.
 */
final class Slacks {
  /** A slack variable, and the cost of one unit of it among those of its priority. */
  record Slack(int variable, double weight) {}

  private final ProblemBuilder problem;
  private final boolean elastic;
  private final TreeMap<Integer, List<Slack>> tiers = new TreeMap<>();
  private int priority;
  private double weight;

  Slacks(ProblemBuilder problem, boolean elastic) {
    this.problem = problem;
    this.elastic = elastic;
  }

  /** Sets the priority and the weight of the limits that follow. */
  Slacks ranked(int tier, double perUnit) {
    priority = tier;
    weight = perUnit;
    return this;
  }

  /** Keeps a variable within a range, as well as within its own bounds. */
  void bound(String what, String plant, int step, int variable, double min, double max) {
    if (min <= problem.lower(variable) && max >= problem.upper(variable)) {
      return;
    }
    double lower = Math.max(min, problem.lower(variable));
    double upper = Math.min(max, problem.upper(variable));
    if (!elastic && lower <= upper) {
      problem.setBounds(variable, lower, upper);
    } else {
      problem.addTerm(row(what, plant, step, min, max), variable, 1);
    }
  }

  /** Adds a row that may give way, for the caller to fill. */
  int row(String what, String plant, int step, double min, double max) {
    int row = problem.addRow(what, plant, step, min, max);
    if (elastic && min > Double.NEGATIVE_INFINITY) {
      addSlack(row, what + "-under", plant, step, 1);
    }
    if (elastic && max < Double.POSITIVE_INFINITY) {
      addSlack(row, what + "-over", plant, step, -1);
    }
    return row;
  }

  private void addSlack(int row, String what, String plant, int step, double sign) {
    int variable = problem.addVariable(what, plant, step, 0, Double.POSITIVE_INFINITY);
    problem.addTerm(row, variable, sign);
    tiers.computeIfAbsent(priority, unused -> new ArrayList<>()).add(new Slack(variable, weight));
  }

  /** The slacks of each priority, the one to be kept first leading. */
  List<List<Slack>> tiers() {
    return List.copyOf(tiers.values());
  }
}
