package org.headrace.report.html;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.headrace.api.river.River;

/**
 * Places plants on a grid, with the water running from left to right. The longest branch of each
 * river keeps to one lane, and each tributary takes a lane below it.
 */
final class RiverLayout {
  private final River river;
  private final int[] length;
  private final int[] columns;
  private final int[] lanes;
  private int laneCount;

  RiverLayout(River river) {
    this.river = river;
    length = new int[river.size()];
    columns = new int[river.size()];
    lanes = new int[river.size()];
    for (int plant = 0; plant < river.size(); plant++) {
      length[plant] =
          1 + Arrays.stream(river.upstreamOf(plant)).map(above -> length[above]).max().orElse(0);
    }
    for (int plant = 0; plant < river.size(); plant++) {
      if (river.downstreamOf(plant) < 0) {
        place(plant, length[plant] - 1, laneCount++);
      }
    }
  }

  private void place(int plant, int column, int lane) {
    columns[plant] = column;
    lanes[plant] = lane;
    List<Integer> sources =
        Arrays.stream(river.upstreamOf(plant))
            .boxed()
            .sorted(Comparator.comparingInt(above -> -length[above]))
            .toList();
    for (int i = 0; i < sources.size(); i++) {
      place(sources.get(i), column - 1, i == 0 ? lane : laneCount++);
    }
  }

  int column(int plant) {
    return columns[plant];
  }

  int lane(int plant) {
    return lanes[plant];
  }

  int columnCount() {
    return Arrays.stream(length).max().orElse(0);
  }

  int laneCount() {
    return laneCount;
  }
}
