package org.headrace.api.control;

import org.headrace.api.river.Trajectory;

/** What a controller wants each plant to do. Immutable. */
public final class Plan {
  private final Trajectory course;
  private final boolean fixesFlows;
  private final double[][] waterValues;

  private Plan(Trajectory course, boolean fixesFlows, double[][] waterValues) {
    this.course = course;
    this.fixesFlows = fixesFlows;
    this.waterValues = waterValues;
  }

  /**
   * A plan whose powers are basepoints, from which the plants deviate as little as they can to meet
   * the load within their limits. It needs turbine flow, spill, outflow, power and forebay at every
   * plant. A limit that the plan itself breaks gives way as far as the plan goes.
   */
  public static Plan ofBasepoints(Trajectory course) {
    return new Plan(course, false, new double[0][]);
  }

  /**
   * A plan whose turbine flow and outflow are released as they stand, whatever the load and the
   * limits.
   */
  public static Plan ofFlows(Trajectory course) {
    return new Plan(course, true, new double[0][]);
  }

  /** This plan, with a {@link #waterValue} by plant and step. The array is not copied. */
  public Plan withWaterValues(double[][] values) {
    return new Plan(course, fixesFlows, values);
  }

  public Trajectory course() {
    return course;
  }

  /** Whether it was made by {@link #ofFlows}. */
  public boolean fixesFlows() {
    return fixesFlows;
  }

  /** What one more m3 of inflow is worth, in the objective's unit; NaN if that is not known. */
  public double waterValue(int plant, int step) {
    return waterValues.length == 0 ? Double.NaN : waterValues[plant][step];
  }
}
