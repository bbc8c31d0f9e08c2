package org.headrace.api.model;

import java.util.List;
import org.headrace.api.RunFailedException;
import org.headrace.api.river.Quantity;
import org.headrace.api.river.River;
import org.headrace.api.river.RiverState;
import org.headrace.api.river.Trajectory;

/** A river with its hydraulics, and a tailrace and an HPF for each plant. Immutable. */
public final class RiverModel {
  private static final int SETTLING_ROUNDS = 40;

  private final River river;
  private final Hydraulics hydraulics;
  private final List<Tailrace> tailraces;
  private final List<Hpf> hpfs;

  private RiverModel(River river, Hydraulics hydraulics, List<Tailrace> tailraces, List<Hpf> hpfs) {
    this.river = river;
    this.hydraulics = hydraulics;
    this.tailraces = List.copyOf(tailraces);
    this.hpfs = List.copyOf(hpfs);
  }

  /** Joins the models; the lists are by plant. */
  public static RiverModel of(
      River river, Hydraulics hydraulics, List<Tailrace> tailraces, List<Hpf> hpfs) {
    if (tailraces.size() != river.size() || hpfs.size() != river.size()) {
      throw new IllegalArgumentException(
          "each of the " + river.size() + " plants needs a tailrace and an HPF");
    }
    return new RiverModel(river, hydraulics, tailraces, hpfs);
  }

  public River river() {
    return river;
  }

  public Hydraulics hydraulics() {
    return hydraulics;
  }

  public Tailrace tailrace(int plant) {
    return tailraces.get(plant);
  }

  public Hpf hpf(int plant) {
    return hpfs.get(plant);
  }

  /**
   * A plant's tailwater, in m, at a state of the river.
   *
   * @param drop as in {@link Tailrace#level}
   * @throws RunFailedException if the tailrace gives no finite level
   */
  public double tailwater(int plant, RiverState state, double outflow, double drop) {
    return finite(
        tailrace(plant).level(outflow, levelBelow(plant, state), drop), "tailrace", plant);
  }

  /**
   * A plant's power, in MW; none without flow.
   *
   * @throws RunFailedException if the HPF gives no finite power
   */
  public double power(int plant, double flow, double head) {
    return flow <= 0 ? 0 : finite(hpf(plant).power(flow, head), "HPF", plant);
  }

  /** The forebay of the pool below a plant, in m; NaN at the last plant. */
  public double levelBelow(int plant, RiverState state) {
    int below = river.downstreamOf(plant);
    return below < 0 ? Double.NaN : state.forebay(below);
  }

  /**
   * The drop that a plant's tailrace settles at under its latest release; NaN at the last plant.
   */
  public double settledDrop(int plant, RiverState state) {
    double outflow = state.released(plant, 60, 0);
    double below = levelBelow(plant, state);
    double drop = Double.isNaN(below) ? Double.NaN : 0;
    for (int round = 0; round < SETTLING_ROUNDS; round++) {
      // Half steps, since the plain iteration can swing across a steep ramp.
      drop = (drop + tailwater(plant, state, outflow, drop) - below) / 2;
    }
    return drop;
  }

  /**
   * These flows, with the forebay, tailwater and power that they give. Each step's head is taken at
   * its start. Where turbine flow is not given, all outflow is taken to pass the turbines.
   */
  public Trajectory replay(Trajectory flows) {
    Trajectory routed = hydraulics.route(flows);
    Trajectory.Builder replay = routed.toBuilder();
    int steps = flows.grid().steps();
    for (int plant = 0; plant < river.size(); plant++) {
      double[] outflow = flows.get(plant, Quantity.OUTFLOW);
      double[] turbine =
          flows.has(plant, Quantity.TURBINE) ? flows.get(plant, Quantity.TURBINE) : outflow;
      double[] tailwater = new double[steps + 1];
      double[] power = new double[steps];
      double drop = settledDrop(plant, routed.stateAt(0));
      for (int k = 0; k < steps; k++) {
        RiverState state = routed.stateAt(k);
        tailwater[k] = tailwater(plant, state, outflow[k], drop);
        power[k] = power(plant, turbine[k], state.forebay(plant) - tailwater[k]);
        drop = tailwater[k] - levelBelow(plant, state);
      }
      tailwater[steps] = tailwater(plant, routed.stateAt(steps), outflow[steps - 1], drop);
      replay.set(plant, Quantity.TAILWATER, tailwater).set(plant, Quantity.POWER, power);
    }
    return replay.build();
  }

  private double finite(double value, String model, int plant) {
    if (!Double.isFinite(value)) {
      throw new RunFailedException(
          "the " + model + " of plant " + river.plant(plant).id() + " gave " + value + ".");
    }
    return value;
  }
}
