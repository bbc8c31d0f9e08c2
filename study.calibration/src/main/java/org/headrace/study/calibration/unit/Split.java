package org.headrace.study.calibration.unit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import org.headrace.api.option.Option;
import org.headrace.api.option.Type;

/** How a unit's rows are divided between fitting and validation. */
record Split(boolean atRandom, double heldOut, int seed) {
  private static final Option<String> BY =
      Option.of(
              "by",
              Type.word("random", "time"),
              "Whether rows are held out at random, or the latest ones are.")
          .orElse("random");
  private static final Option<Double> VALIDATION =
      Option.of(
              "validation",
              Type.number()
                  .where(
                      share -> share >= 0 && share < 1,
                      "a share from 0 to under 1, as in 0.2 or 20 %"),
              "The share of rows held out.")
          .orElse("20 %");
  private static final Option<Integer> SEED =
      Option.of("seed", Type.integer(0, Integer.MAX_VALUE), "The seed of a random split.")
          .orElse("1");

  static final Type<Split> TYPE =
      Type.group(List.of(BY, VALIDATION, SEED))
          .map(
              given ->
                  new Split(
                      given.get(BY).equals("random"), given.get(VALIDATION), given.get(SEED)));

  /** The two parts, each in the order of time. */
  record Parts(List<UnitRow> fitted, List<UnitRow> heldOut) {}

  Parts apply(List<UnitRow> rows) {
    List<UnitRow> order = new ArrayList<>(rows);
    if (atRandom) {
      Collections.shuffle(order, new Random(seed));
    }
    int fitted = rows.size() - (int) Math.round(heldOut * rows.size());
    return new Parts(inTime(order.subList(0, fitted)), inTime(order.subList(fitted, rows.size())));
  }

  private static List<UnitRow> inTime(List<UnitRow> rows) {
    return rows.stream().sorted(Comparator.comparingLong(UnitRow::epochSecond)).toList();
  }
}
