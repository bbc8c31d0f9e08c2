package org.headrace.solver.sparse;

import java.util.List;
import java.util.stream.Stream;

/**
 * How {@link MinimumFill} picks its next node. Each way is the best for some patterns, and nothing
 * short of trying it tells which.
 *
 * @param lastFirst whether the last node wins a tie at the start
 */
record Greed(Score score, boolean lastFirst) {
  /** The first is the one for a single try. Others can be far worse on many scenarios. */
  static final List<Greed> ALL =
      Stream.of(Score.values())
          .flatMap(score -> Stream.of(new Greed(score, false), new Greed(score, true)))
          .toList();

  /** How the new entries that a group of twins would make count against it. */
  enum Score {
    OVER_SIZE,
    OVER_ROOT_OF_SIZE,
    WITH_OWN_ENTRIES
  }

  /**
   * @param degree the group's neighbours
   * @param joined how many of them are already joined to each other
   */
  int score(double degree, double joined, double size) {
    double fill = degree * (degree - 1) - joined * (joined - 1);
    double cost =
        switch (score) {
          case OVER_SIZE -> fill / size;
          case OVER_ROOT_OF_SIZE -> fill / Math.sqrt(size);
          case WITH_OWN_ENTRIES -> fill / size + 2 * degree;
        };
    return cost > 0 ? (int) Math.ceil(Math.sqrt(cost)) : 0;
  }
}
