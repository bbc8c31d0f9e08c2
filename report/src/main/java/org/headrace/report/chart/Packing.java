package org.headrace.report.chart;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.headrace.api.option.Node;

/**
 * Packs arrays for {@code data.js} to unpack. Each is stored once, and named by its place in {@link
 * #arrays}.
 */
final class Packing {
  /** An array this short is not worth shortening. */
  static final int SHORT = 200;

  private final Map<Node, Integer> places = new LinkedHashMap<>();

  /** Positions, exactly: as a start and a step, as whole offsets from a start, or as doubles. */
  int positions(double[] x) {
    double start = x.length > 0 ? x[0] : 0;
    double step = x.length > 1 ? x[1] - x[0] : 0;
    if (IntStream.range(0, x.length).allMatch(i -> x[i] == start + i * step)) {
      return place(Node.map().with("start", start).with("step", step).with("count", x.length));
    }
    if (Arrays.stream(x).allMatch(value -> value == start + (int) (value - start))) {
      ByteBuffer bytes = buffer(x.length * Integer.BYTES);
      Arrays.stream(x).forEach(value -> bytes.putInt((int) (value - start)));
      return place(packed("Int32", bytes).with("start", start));
    }
    ByteBuffer bytes = buffer(x.length * Double.BYTES);
    bytes.asDoubleBuffer().put(x);
    return place(packed("Float64", bytes));
  }

  /** Values to seven digits, more than a chart can show. */
  int values(double[] y) {
    ByteBuffer bytes = buffer(y.length * Float.BYTES);
    Arrays.stream(y).forEach(value -> bytes.putFloat((float) value));
    return place(packed("Float32", bytes));
  }

  Node arrays() {
    return Node.list(List.copyOf(places.keySet()));
  }

  private int place(Node array) {
    return places.computeIfAbsent(array, key -> places.size());
  }

  private static ByteBuffer buffer(int size) {
    return ByteBuffer.wrap(new byte[size]).order(ByteOrder.LITTLE_ENDIAN);
  }

  @SuppressWarnings("ByteBufferBackingArray") // Each buffer wraps a whole array.
  private static Node packed(String type, ByteBuffer bytes) {
    return Node.map()
        .with("type", type)
        .with("base64", Base64.getEncoder().encodeToString(bytes.array()));
  }
}
