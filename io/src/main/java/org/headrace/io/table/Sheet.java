package org.headrace.io.table;

import java.util.stream.Stream;

/** Rows of cells that can be gone through more than once. */
public interface Sheet {
  /** The rows from the top. The caller closes the stream. */
  Stream<Row> rows();

  /** Whether it was saved in the manner of countries that write a decimal comma. */
  default boolean suggestsDecimalComma() {
    return false;
  }
}
