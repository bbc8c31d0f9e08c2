package org.headrace.study.calibration.routing;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The stretches of a pool's records in which no flow is missing. Each has its own unknown starting
 * volume and steady bias, which are removed by taking a straight line out of every column.
 */
final class Windows {
  private final List<int[]> stamps;
  private final int[] firstRow;

  private Windows(List<int[]> stamps) {
    this.stamps = stamps;
    firstRow = new int[stamps.size() + 1];
    for (int window = 0; window < stamps.size(); window++) {
      firstRow[window + 1] = firstRow[window] + stamps.get(window).length;
    }
  }

  /**
   * Cuts the records into windows of so many steps, and keeps those that are at least half full.
   *
   * @param memory the steps for which a gap in a release spoils the arrivals
   */
  static Windows cut(PoolRecords records, int length, int memory) {
    double[] level = records.level();
    List<int[]> windows = new ArrayList<>();
    int start = records.releases().isEmpty() ? 0 : memory;
    for (int step = 0; step < level.length; step++) {
      int resume = step + 1 < level.length ? resumeAfter(records, step, memory) : level.length;
      if (resume > step || step - start + 1 == length) {
        int[] read =
            IntStream.rangeClosed(start, step).filter(k -> !Double.isNaN(level[k])).toArray();
        if (2 * read.length >= length) {
          windows.add(read);
        }
        start = Math.max(start, Math.max(resume, step + 1));
      }
    }
    return new Windows(windows);
  }

  /** The first stamp that a gap in this step does not spoil; the step itself if it has none. */
  private static int resumeAfter(PoolRecords records, int step, int memory) {
    if (records.releases().stream().anyMatch(release -> Double.isNaN(release[step]))) {
      return step + 1 + memory;
    }
    return Double.isNaN(records.localGain()[step]) ? step + 1 : step;
  }

  Windows keep(java.util.function.IntPredicate window) {
    return new Windows(IntStream.range(0, count()).filter(window).mapToObj(stamps::get).toList());
  }

  int count() {
    return stamps.size();
  }

  int rows() {
    return firstRow[count()];
  }

  /** The first row of a window; for {@link #count}, the number of rows. */
  int firstRow(int window) {
    return firstRow[window];
  }

  /** From a value at each stamp, one for each row: what its window's straight line leaves. */
  double[] detrend(double[] byStamp) {
    double[] rows = new double[rows()];
    for (int window = 0; window < count(); window++) {
      int[] read = stamps.get(window);
      double origin = byStamp[read[0]];
      double meanStamp = 0;
      double mean = 0;
      for (int stamp : read) {
        meanStamp += stamp;
        mean += byStamp[stamp] - origin;
      }
      meanStamp /= read.length;
      mean /= read.length;
      double products = 0;
      double squares = 0;
      for (int stamp : read) {
        products += (stamp - meanStamp) * (byStamp[stamp] - origin - mean);
        squares += (stamp - meanStamp) * (stamp - meanStamp);
      }
      double slope = products / squares;
      for (int i = 0; i < read.length; i++) {
        rows[firstRow[window] + i] =
            byStamp[read[i]] - origin - mean - slope * (read[i] - meanStamp);
      }
    }
    return rows;
  }

  /** For each row, the mean of the rows on either side, which do not share its noise. */
  double[] neighbours(double[] rows) {
    double[] means = new double[rows.length];
    for (int window = 0; window < count(); window++) {
      int first = firstRow[window];
      int last = firstRow[window + 1] - 1;
      for (int row = first; row <= last; row++) {
        means[row] =
            (rows[row == first ? row + 1 : row - 1] + rows[row == last ? row - 1 : row + 1]) / 2;
      }
    }
    return means;
  }
}
