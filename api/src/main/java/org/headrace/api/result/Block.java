package org.headrace.api.result;

import org.headrace.api.river.River;
import org.osgi.annotation.versioning.ProviderType;

/**
 * One item in a section of a report: a {@link Table}, a {@link Chart}, or one of the records here.
 */
@ProviderType
public interface Block {
  /** A paragraph of plain text. */
  record Paragraph(String text) implements Block {}

  /** A sketch of the river, with its plants, pools and travel times. */
  record Sketch(River river) implements Block {}
}
