package org.headrace.control.level;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.headrace.api.option.Type;

/** The logic that restricts a plant's moves within a horizon: the paper's table 1. */
enum MoveRule {
  FREE("free", 0, false),
  DEAD_BAND("dead-band", Integer.MAX_VALUE, false),
  HEURISTIC_A("heuristic-a", 0, true),
  HEURISTIC_B("heuristic-b", 1, false),
  HEURISTIC_C("heuristic-c", 1, true);

  final String key;

  /** How many moves, from the first on, must be zero or clear the dead band. */
  final int bandedMoves;

  /** Whether a plant may move only once in the horizon. */
  final boolean oneMove;

  MoveRule(String key, int bandedMoves, boolean oneMove) {
    this.key = key;
    this.bandedMoves = bandedMoves;
    this.oneMove = oneMove;
  }

  static Type<MoveRule> type() {
    Map<String, MoveRule> byKey = new LinkedHashMap<>();
    Arrays.stream(values()).forEach(rule -> byKey.put(rule.key, rule));
    return Type.word(byKey.keySet().toArray(String[]::new))
        .map(key -> Objects.requireNonNull(byKey.get(key)));
  }
}
