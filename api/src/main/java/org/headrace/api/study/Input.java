package org.headrace.api.study;

/** What several kinds of study read alike. */
public enum Input {
  /** The {@code river} key. */
  RIVER,
  /** The {@code records} key. It needs the river. */
  RECORDS,
  /** The {@code calibration} and {@code models} keys. They need the river. */
  MODELS
}
