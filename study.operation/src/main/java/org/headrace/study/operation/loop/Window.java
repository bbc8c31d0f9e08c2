package org.headrace.study.operation.loop;

/** A range that can be narrowed but never emptied: an earlier limit outranks a later one. */
final class Window {
  double min;
  double max;

  void reset(double least, double most) {
    min = least;
    max = Math.max(least, most);
  }

  void narrow(double least, double most) {
    double lower = clamp(least);
    max = Math.max(lower, clamp(most));
    min = lower;
  }

  double clamp(double value) {
    return Math.max(min, Math.min(max, value));
  }
}
