package org.headrace.api.series;

/** What a row's stamp means for its value. */
public enum Stamps {
  /** The mean of the interval that starts at the stamp. */
  START,
  /** The mean of the interval that ends at the stamp. */
  END,
  /** A reading at the stamp. */
  INSTANT
}
