package org.headrace.api.solver;

import java.util.List;

/** What a solve found. Immutable. */
public final class Solution {
  private final Status status;
  private final double objective;
  private final double bound;
  private final int nodes;
  private final int iterations;
  private final double[] values;
  private final double[] multipliers;
  private final List<Label> conflict;
  private final String message;

  private Solution(Builder builder) {
    status = builder.status;
    objective = builder.objective;
    bound = builder.bound;
    nodes = builder.nodes;
    iterations = builder.iterations;
    values = builder.values;
    multipliers = builder.multipliers;
    conflict = builder.conflict;
    message = builder.message;
  }

  public static Builder builder(Status status) {
    return new Builder(status);
  }

  public Status status() {
    return status;
  }

  public boolean isOptimal() {
    return status == Status.OPTIMAL;
  }

  /** Whether there is a feasible point: the optimum, or the best found before a limit. */
  public boolean hasValues() {
    return !Double.isNaN(objective);
  }

  /** The objective at that point; NaN if there is none. */
  public double objective() {
    return objective;
  }

  /** After a mixed-integer search, an objective that no feasible point can beat; otherwise NaN. */
  public double bound() {
    return bound;
  }

  /** How many QPs a mixed-integer search solved; otherwise zero. */
  public int nodes() {
    return nodes;
  }

  public double value(int variable) {
    return values[variable];
  }

  public boolean hasMultipliers() {
    return multipliers.length > 0;
  }

  /** The rise of the optimal objective for each unit that the row's binding bound is raised. */
  public double multiplier(int row) {
    return multipliers[row];
  }

  public int iterations() {
    return iterations;
  }

  /**
   * For an infeasible problem, rows and bounded variables that cannot all hold, weightiest first.
   */
  public List<Label> conflict() {
    return conflict;
  }

  /** Why the solve did not end as optimal, for the user; or empty. */
  public String message() {
    return message;
  }

  /** Builds a {@link Solution}. Arrays are taken without copying. */
  public static final class Builder {
    private final Status status;
    private double objective = Double.NaN;
    private double bound = Double.NaN;
    private int nodes;
    private int iterations;
    private double[] values = {};
    private double[] multipliers = {};
    private List<Label> conflict = List.of();
    private String message = "";

    private Builder(Status status) {
      this.status = status;
    }

    public Builder point(double[] variables, double objectiveValue) {
      values = variables;
      objective = objectiveValue;
      return this;
    }

    public Builder multipliers(double[] byRow) {
      multipliers = byRow;
      return this;
    }

    public Builder iterations(int count) {
      iterations = count;
      return this;
    }

    public Builder search(int nodeCount, double bestBound) {
      nodes = nodeCount;
      bound = bestBound;
      return this;
    }

    public Builder conflict(List<Label> labels) {
      conflict = List.copyOf(labels);
      return this;
    }

    public Builder message(String text) {
      message = text;
      return this;
    }

    public Solution build() {
      return new Solution(this);
    }
  }
}
