package org.headrace.api.model;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.headrace.api.Dimension;
import org.headrace.api.option.Node;
import org.headrace.api.option.Option;
import org.headrace.api.option.Type;

/** The values from {@code min} to {@code max}, both included. */
public record Range(double min, double max) {
  public Range {
    if (!(min <= max)) {
      throw new IllegalArgumentException("min (" + min + ") must not be above max (" + max + ").");
    }
  }

  /** The least and the greatest of these values, of which one at least must be a number. */
  public static Range of(int rows, IntToDoubleFunction values) {
    var spread =
        IntStream.range(0, rows).mapToDouble(values).filter(Double::isFinite).summaryStatistics();
    return new Range(spread.getMin(), spread.getMax());
  }

  /** Reads {@code {min: QUANTITY, max: QUANTITY}}. */
  public static Type<Range> type(Dimension dimension) {
    Option<Double> min = Option.of("min", Type.quantity(dimension), "The least value.").required();
    Option<Double> max =
        Option.of("max", Type.quantity(dimension), "The greatest value.").required();
    return Type.group(List.of(min, max)).map(given -> new Range(given.get(min), given.get(max)));
  }

  /** This range as {@link #type} reads it back. */
  public Node node(Dimension dimension) {
    return Node.map().with("min", Node.of(min, dimension)).with("max", Node.of(max, dimension));
  }

  public double width() {
    return max - min;
  }

  /** The value that lies this share of the way from min to max. */
  public double at(double share) {
    return min + share * width();
  }

  public boolean contains(double value) {
    return value >= min && value <= max;
  }

  /** The nearest value in the range. */
  public double clamp(double value) {
    return value < min ? min : value > max ? max : value;
  }
}
