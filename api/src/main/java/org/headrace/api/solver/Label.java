package org.headrace.api.solver;

/**
 * The name of a variable or a row.
 *
 * @param what the quantity or the rule: {@code turbine}, {@code balance}
 * @param owner the plant's id, or empty
 * @param step the step, or -1
 */
public record Label(String what, String owner, int step) {
  /** As in {@code GCL.turbine.12}. */
  @Override
  public String toString() {
    return (owner.isEmpty() ? "" : owner + ".") + what + (step < 0 ? "" : "." + step);
  }
}
