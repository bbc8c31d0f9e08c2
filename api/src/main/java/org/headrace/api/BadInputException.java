package org.headrace.api;

/** The user's input is at fault. The message names the place, the cause and what is accepted. */
public final class BadInputException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** For a fault with no one place. Where there is one, use {@link Source#error}. */
  public BadInputException(String message) {
    super(message);
  }

  public BadInputException(String message, Throwable cause) {
    super(message, cause);
  }
}
