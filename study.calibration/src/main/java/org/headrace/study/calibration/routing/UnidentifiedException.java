package org.headrace.study.calibration.routing;

/** The records cannot settle a pool. The message gives the cause, to follow "because". */
final class UnidentifiedException extends Exception {
  private static final long serialVersionUID = 1;

  UnidentifiedException(String cause) {
    super(cause);
  }
}
