package org.headrace.api.control;

/** A controller found no plan for one interval. The message says why. */
public final class NoPlanException extends Exception {
  private static final long serialVersionUID = 1;

  public NoPlanException(String message) {
    super(message);
  }
}
