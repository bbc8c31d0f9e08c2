package org.headrace.model.hydraulics.saintvenant;

import java.util.Arrays;

/** The share that each node of a reach takes of each flow that enters or leaves it. Immutable. */
final class Inlets {
  private final int plant;
  private final int[] above;
  private final double[][] releases;
  private final double[][] lockOutlets;
  private final double[] lockIntake;
  private final double[] dam;
  private final double[] surface;
  private final double[] inflow;

  /** The inlets of a reach whose forebay stands at about this level. */
  Inlets(Reach reach, int plant, int[] above, double forebay) {
    this.plant = plant;
    this.above = above;
    Channel channel = reach.channel();
    Reach.Junctions junctions = reach.junctions();
    releases = junctions.releases().stream().map(channel::sharesAt).toArray(double[][]::new);
    lockOutlets = junctions.lockOutlets().stream().map(channel::sharesAt).toArray(double[][]::new);
    lockIntake = channel.sharesAt(junctions.lockIntake());
    dam = channel.sharesAt(channel.at(channel.dam()));
    surface = surfaceShares(reach, forebay);
    inflow =
        junctions.inflow().isPresent()
            ? channel.sharesAt(junctions.inflow().getAsDouble())
            : surface;
  }

  /** Where the bed climbs above the forebay, the river is taken to be as deep as at the dam. */
  private static double[] surfaceShares(Reach reach, double forebay) {
    Channel channel = reach.channel();
    double atDam = Math.max(Regime.DRY, forebay - channel.section(channel.dam()).bed());
    double[] areas = new double[channel.nodes()];
    for (int node = 0; node < areas.length; node++) {
      Section section = channel.section(node);
      areas[node] =
          channel.cell(node)
              * section.width(forebay > section.bed() ? forebay - section.bed() : atDam);
    }
    areas[channel.dam()] += reach.lake().area(forebay);
    double total = Arrays.stream(areas).sum();
    return Arrays.stream(areas).map(area -> area / total).toArray();
  }

  /** For the plant that is this far down the list of those above. */
  double[] release(int index) {
    return releases[index];
  }

  double[] dam() {
    return dam;
  }

  double[] inflow() {
    return inflow;
  }

  /** What each node gains from these flows, in m3/s. */
  double[] sources(Flows flows) {
    double[] sources = new double[dam.length];
    for (int i = 0; i < above.length; i++) {
      add(sources, releases[i], flows.outflow[above[i]]);
      add(sources, lockOutlets[i], flows.emptying[above[i]]);
    }
    add(sources, inflow, flows.inflow[plant]);
    add(sources, lockIntake, -flows.filling[plant]);
    add(sources, dam, -flows.outflow[plant]);
    return sources;
  }

  /**
   * The sources of past releases, whose local inflow is not known, made to keep the volume. What is
   * missing is the inflow of a reach at the head of the river. In any other it is spread over the
   * surface, where it makes no waves and stands as well for a pool that fills or empties.
   */
  double[] balanced(Flows releasesOnly) {
    double[] sources = sources(releasesOnly);
    add(sources, above.length == 0 ? inflow : surface, -Arrays.stream(sources).sum());
    return sources;
  }

  private static void add(double[] sources, double[] shares, double flow) {
    for (int node = 0; node < sources.length; node++) {
      sources[node] += shares[node] * flow;
    }
  }
}
