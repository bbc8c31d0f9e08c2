package org.headrace.api;

/** The input was sound but the run cannot go on: a reach ran dry, say, or a model gave NaN. */
public final class RunFailedException extends RuntimeException {
  private static final long serialVersionUID = 1;

  public RunFailedException(String message) {
    super(message);
  }

  public RunFailedException(String message, Throwable cause) {
    super(message, cause);
  }
}
