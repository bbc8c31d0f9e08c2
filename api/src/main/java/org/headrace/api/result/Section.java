package org.headrace.api.result;

import java.util.List;

/** A titled part of a report. Charts that follow one another are laid out as a grid. */
public record Section(String title, List<Block> blocks) {
  public Section {
    blocks = List.copyOf(blocks);
  }
}
