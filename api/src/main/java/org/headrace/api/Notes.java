package org.headrace.api;

import org.osgi.annotation.versioning.ProviderType;

/**
 * Tells the user what was assumed, left out or filled in. Notes reach the terminal, the report and
 * the summary. Any thread may add one, and a repeated note shows once.
 */
@ProviderType
public interface Notes {
  /** Something done to the data, or assumed in its absence. */
  void add(String note);

  /** A reason to doubt a result. */
  void warn(String warning);
}
