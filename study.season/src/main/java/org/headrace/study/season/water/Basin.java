package org.headrace.study.season.water;

import java.util.function.DoubleUnaryOperator;

/**
 * The shape of a pool, as functions of its storage.
 *
 * @param level the forebay, in m
 * @param surface the area that evaporates, in m2
 * @param minimum the least storage allowed when the season starts
 * @param full the greatest
 */
public record Basin(
    DoubleUnaryOperator level, DoubleUnaryOperator surface, double minimum, double full) {

  public double live() {
    return full - minimum;
  }

  /** The storage with this share of the live storage filled. */
  public double storageAt(double fill) {
    return minimum + fill * live();
  }

  /** More storage by a factor, between the same levels and under the same surface. */
  Basin withStorage(double factor) {
    return new Basin(
        storage -> level.applyAsDouble(storage / factor),
        storage -> surface.applyAsDouble(storage / factor),
        factor * minimum,
        factor * full);
  }

  Basin raised(double metres) {
    return new Basin(storage -> level.applyAsDouble(storage) + metres, surface, minimum, full);
  }
}
