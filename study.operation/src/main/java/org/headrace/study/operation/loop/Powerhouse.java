package org.headrace.study.operation.loop;

import org.headrace.api.model.RiverModel;
import org.headrace.api.river.Plant;
import org.headrace.api.river.Quantity;
import org.headrace.api.river.RiverState;
import org.headrace.api.river.Trajectory;

/** One plant of the reference river in one step: what each turbine flow spills and makes. */
final class Powerhouse {
  /** In MW. */
  private static final double ACCURACY = 1e-7;

  private static final int MAX_ITERATIONS = 60;

  /** At a shift of -1 a plant is down to what must run; from there to this it spills instead. */
  static final double LEAST_SHIFT = -2;

  /** The least power that needs no more spill than planned, in MW. */
  double mustRun;

  double ceiling;
  double turbine;

  private final RiverModel reference;
  private final int plant;
  private final Leeway leeway;
  private RiverState state;
  private double drop;
  private double basepoint;
  private double size;
  private double floor;
  private double plannedSpill;

  Powerhouse(RiverModel reference, int plant, Leeway leeway, RiverState start) {
    this.reference = reference;
    this.plant = plant;
    this.leeway = leeway;
    state = start;
  }

  /**
   * Takes a new step's state and basepoint. The plant's size is the most power that it can make.
   */
  void enter(RiverState now, double lastDrop, Trajectory plan, int planned) {
    state = now;
    drop = lastDrop;
    Plant dam = reference.river().plant(plant);
    double greatest = dam.limit(Quantity.TURBINE).max(now.epochSecond());
    size = Math.min(dam.limit(Quantity.POWER).max(now.epochSecond()), power(greatest, greatest));
    basepoint = Math.max(0, Math.min(size, plan.get(plant, Quantity.POWER)[planned]));
    turbine = plan.get(plant, Quantity.TURBINE)[planned];
  }

  /** Works out the range of power that the leeway allows. */
  void bound(Trajectory plan, int planned) {
    turbine = leeway.turbine.clamp(turbine);
    plannedSpill = leeway.spill.clamp(plan.get(plant, Quantity.SPILL)[planned]);
    double most = power(leeway.turbine.max);
    double least = Math.min(most, power(leeway.turbine.min));
    floor = Math.max(least, Math.min(most, leeway.power.min));
    ceiling = Math.max(floor, Math.min(most, leeway.power.max));
    mustRun =
        Math.max(
            floor,
            Math.min(ceiling, power(leeway.turbine.clamp(leeway.outflow.min - plannedSpill))));
  }

  double outflow() {
    return outflow(turbine);
  }

  private double outflow(double flow) {
    return Math.max(flow + leeway.spill.min, leeway.outflow.clamp(flow + plannedSpill));
  }

  private double power(double flow) {
    return power(flow, outflow(flow));
  }

  private double power(double flow, double outflow) {
    return reference.power(
        plant, flow, state.forebay(plant) - reference.tailwater(plant, state, outflow, drop));
  }

  /** The power at a shift from the basepoint, given as a share of the plant's size. */
  double powerAt(double shift) {
    return shift < -1
        ? Math.max(floor, mustRun + (shift + 1) * size)
        : Math.max(mustRun, Math.min(ceiling, basepoint + shift * size));
  }

  /** Sets the turbine flow that makes this power, by secants within a shrinking bracket. */
  void generate(double wanted) {
    double low = leeway.turbine.min;
    double high = leeway.turbine.max;
    double lastFlow = low;
    double lastError = power(low) - wanted;
    if (lastError >= -ACCURACY) {
      turbine = low;
      return;
    }
    double flow = turbine > low ? turbine : high;
    for (int i = 0; i < MAX_ITERATIONS && high > low; i++) {
      double error = power(flow) - wanted;
      if (Math.abs(error) <= ACCURACY) {
        break;
      }
      if (error < 0) {
        low = flow;
      } else {
        high = flow;
      }
      double next = flow - error * (flow - lastFlow) / (error - lastError);
      lastFlow = flow;
      lastError = error;
      flow = next > low && next <= high ? next : (low + high) / 2;
    }
    turbine = flow;
  }
}
