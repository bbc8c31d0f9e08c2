package org.headrace.model.hydraulics.saintvenant;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.headrace.api.RunFailedException;

/**
 * The grid of one reach. Node 0 is at its head and the last at the dam. Each given section has a
 * node, and each node stores the water half way to its neighbours. Immutable.
 */
final class Channel {
  /** A section with Manning's n, at a distance in m from the head of the reach. */
  record Station(double at, Section section, double manning) {}

  private final String plant;
  private final Station[] nodes;
  private final double[] cells;

  /** Spreads nodes at most {@code spacing} apart between stations, which are in order. */
  Channel(String plant, List<Station> stations, double spacing) {
    this.plant = plant;
    List<Station> grid = new ArrayList<>(stations.subList(0, 1));
    for (int i = 1; i < stations.size(); i++) {
      Station from = stations.get(i - 1);
      Station to = stations.get(i);
      int parts = (int) Math.ceil((to.at - from.at) / spacing);
      for (int part = 1; part <= parts; part++) {
        double share = (double) part / parts;
        grid.add(
            new Station(
                Section.blend(from.at, to.at, share),
                from.section.towards(to.section, share),
                Section.blend(from.manning, to.manning, share)));
      }
    }
    nodes = grid.toArray(Station[]::new);
    cells = new double[nodes.length];
    Arrays.setAll(cells, j -> (at(Math.min(j + 1, dam())) - at(Math.max(j - 1, 0))) / 2);
  }

  int nodes() {
    return nodes.length;
  }

  int dam() {
    return nodes.length - 1;
  }

  /** The distance from the head of the reach, in m. */
  double at(int node) {
    return nodes[node].at;
  }

  Section section(int node) {
    return nodes[node].section;
  }

  double manning(int node) {
    return nodes[node].manning;
  }

  /** The length of channel whose water the node stores, in m. */
  double cell(int node) {
    return cells[node];
  }

  /** The water in the channel when it lies flat at a level, in m3. */
  double flatVolume(double level) {
    double volume = 0;
    for (int j = 0; j < nodes.length; j++) {
      volume += cells[j] * section(j).area(level - section(j).bed());
    }
    return volume;
  }

  /** Shares a flow that enters at a point between the nodes on either side. */
  double[] sharesAt(double distance) {
    int j = 0;
    while (j + 1 < dam() && at(j + 1) < distance) {
      j++;
    }
    double[] shares = new double[nodes.length];
    shares[j + 1] = (distance - at(j)) / (at(j + 1) - at(j));
    shares[j] = 1 - shares[j + 1];
    return shares;
  }

  /** The error that stops a run at a node. */
  RunFailedException failure(String what, int node, double epochSecond, String advice) {
    return new RunFailedException(
        String.format(
            Locale.ROOT,
            "the reach above %s %s at km %.2f of %.2f, at %s. %s",
            plant,
            what,
            at(node) / 1000,
            at(dam()) / 1000,
            Instant.ofEpochSecond(Math.round(epochSecond)),
            advice));
  }
}
