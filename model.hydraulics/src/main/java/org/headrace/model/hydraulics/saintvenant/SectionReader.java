package org.headrace.model.hydraulics.saintvenant;

import java.util.List;
import org.headrace.api.Dimension;
import org.headrace.api.option.Option;
import org.headrace.api.option.Settings;
import org.headrace.api.option.Type;

/** Reads one item of a reach's {@code sections}. */
final class SectionReader {
  private static final Type<Double> LENGTH = Type.quantity(Dimension.LENGTH);
  static final Type<Double> ROUGHNESS =
      Type.number().where(n -> n > 0 && n <= 1, "Manning's n, above 0 and at most 1, as in 0.03");

  static final Option<Double> AT =
      Option.of(
              "at", Type.nonNegative(Dimension.LENGTH), "The distance from the head of the reach.")
          .orElse("0 m");
  static final Option<Double> MANNING =
      Option.of("manning", ROUGHNESS, "Manning's n here, if not the reach's.");
  private static final Option<Double> BED = Option.of("bed", LENGTH, "The level of the bed.");
  private static final Option<Double> WIDTH = Option.of("width", LENGTH, "The width at the bed.");
  private static final Option<Double> SIDE_SLOPE =
      Option.of(
              "side-slope",
              Type.nonNegative(Dimension.NONE),
              "How far each bank runs across for each unit up; 0 is a rectangle.")
          .orElse("0");
  private static final Option<List<List<Double>>> POINTS =
      Option.of(
          "points",
          Type.list(
              Type.list(LENGTH)
                  .where(
                      point -> point.size() == 2, "an offset and a level, as in [12 m, 96.5 m]")),
          "A surveyed section, from bank to bank, in place of bed and width.");

  static final List<Option<?>> OPTIONS = List.of(AT, BED, WIDTH, SIDE_SLOPE, POINTS, MANNING);

  private SectionReader() {}

  /** Reads the shape. A bad one throws {@link IllegalArgumentException} with the cause. */
  static Section read(Settings given) {
    if (!given.has(POINTS)) {
      if (given.get(WIDTH) < 0) {
        throw new IllegalArgumentException("its width is negative. Expected 0 or more.");
      }
      return Section.trapezoid(given.get(BED), given.get(WIDTH), given.get(SIDE_SLOPE));
    }
    if (given.has(BED) || given.has(WIDTH) || given.has(SIDE_SLOPE)) {
      throw new IllegalArgumentException(
          "it has two shapes. Expected 'points', or 'bed' and 'width', not both.");
    }
    List<List<Double>> points = given.get(POINTS);
    return Section.surveyed(
        points.stream().mapToDouble(point -> point.get(0)).toArray(),
        points.stream().mapToDouble(point -> point.get(1)).toArray());
  }
}
