package org.headrace.runner.study;

import java.nio.file.Path;
import java.util.List;

/**
 * What a command does with a study's cases.
 *
 * @param out the results folder, in which cases are saved
 * @param sources the results folders whose saved cases may be reused
 */
public record CasePlan(Mode mode, Shard shard, Path out, List<Path> sources) {
  /** Which cases are run. */
  public enum Mode {
    /** All that are not saved. */
    RUN,
    /** Those of one shard that are not saved. */
    SHARD,
    /** None: all must be saved. */
    MERGE
  }
}
