package org.headrace.study.operation.loop;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.headrace.api.river.Limit;
import org.headrace.api.river.Plant;
import org.headrace.api.river.Quantity;
import org.headrace.api.river.Trajectory;

/**
 * How far one plant may move in one step of the simulation, by its limits and by what the plan
 * allows.
 */
final class Leeway {
  private static final double HOUR = 3600;

  /** A plan that is outside a limit by less than this, in m3/s or MW, means to keep it. */
  private static final double FLOW_ROUNDING = 0.01;

  private static final double LEVEL_ROUNDING = 1e-4;

  final Window turbine = new Window();
  final Window outflow = new Window();
  final Window power = new Window();

  /** The least spill, and the most that the limits allow. */
  final Window spill = new Window();

  private final int plant;
  private final Plant dam;
  private final Trajectory run;
  private final Conditions conditions;
  private final List<Quantity> byPriority;
  private final int stepsInRamp;

  Leeway(int plant, Trajectory run, Conditions conditions) {
    this.plant = plant;
    this.run = run;
    this.conditions = conditions;
    dam = run.river().plant(plant);
    byPriority =
        Stream.of(Quantity.OUTFLOW, Quantity.FOREBAY)
            .sorted(Comparator.comparingInt(quantity -> dam.limit(quantity).priority()))
            .toList();
    stepsInRamp = Breaches.stepsInRamp(run.grid());
  }

  /** Sets the windows for step k, given the flow that reaches the pool and the plan's step. */
  void update(int k, double arriving, Trajectory plan, int planned) {
    long now = run.grid().epochSecond(k);
    physical(turbine, Quantity.TURBINE, now);
    physical(power, Quantity.POWER, now);
    ramp(turbine, Quantity.TURBINE, k, plan, planned);
    ramp(power, Quantity.POWER, k, plan, planned);
    spill.reset(conditions.orderedSpill().get(plant).values()[k], Double.POSITIVE_INFINITY);
    soft(spill, Quantity.SPILL, k, plan, planned);
    outflow.reset(turbine.min + spill.min, turbine.max + spill.max);
    for (Quantity quantity : byPriority) {
      if (quantity == Quantity.OUTFLOW) {
        soft(outflow, quantity, k, plan, planned);
      } else {
        keepLevel(k, arriving, plan, planned);
      }
    }
    turbine.narrow(outflow.min - spill.max, outflow.max - spill.min);
  }

  private void physical(Window window, Quantity quantity, long now) {
    window.reset(Math.max(0, dam.limit(quantity).min(now)), dam.limit(quantity).max(now));
  }

  private void soft(Window window, Quantity quantity, int k, Trajectory plan, int planned) {
    long now = run.grid().epochSecond(k);
    Limit limit = dam.limit(quantity);
    narrow(
        window, limit.min(now), limit.max(now), plan.get(plant, quantity)[planned], FLOW_ROUNDING);
    ramp(window, quantity, k, plan, planned);
  }

  private void ramp(Window window, Quantity quantity, int k, Trajectory plan, int planned) {
    if (!dam.limit(quantity).hasRamp()) {
      return;
    }
    int shift = quantity.isLevel() ? 1 : 0;
    double from = past(quantity, k + shift - stepsInRamp);
    if (Double.isNaN(from)) {
      return;
    }
    double perSecond = dam.limit(quantity).ramp(run.grid().epochSecond(k)) / HOUR;
    double most = perSecond * stepsInRamp * run.grid().seconds(k);
    double[] course = plan.get(plant, quantity);
    double wanted = course[planned + shift];
    double before =
        planned + shift > 0
            ? course[planned + shift - 1]
            : past(quantity, run.grid().stepAt(plan.grid().epochSecond(0)) - 1);
    double rounding = quantity.isLevel() ? LEVEL_ROUNDING : FLOW_ROUNDING;
    // A plan sees only the latest value, not the hour before it, so it is judged by its own step.
    if (Math.abs(wanted - before) > perSecond * plan.grid().seconds(planned) + rounding) {
      narrow(window, from - most, from + most, wanted, rounding);
    } else {
      window.narrow(from - most, from + most);
    }
  }

  /** A value of the run, at a step that may lie before its start; NaN if that is not known. */
  private double past(Quantity quantity, int k) {
    return k >= 0 || quantity.isLevel()
        ? run.get(plant, quantity)[Math.max(0, k)]
        : conditions.before(plant, quantity);
  }

  /** A pool that is outside its limits gets no worse, unless the plan lets it. */
  private void keepLevel(int k, double arriving, Trajectory plan, int planned) {
    long end = run.grid().epochSecond(k + 1);
    double now = run.get(plant, Quantity.FOREBAY)[k];
    Limit limit = dam.limit(Quantity.FOREBAY);
    Window level = new Window();
    level.reset(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    narrow(
        level,
        Math.min(now, limit.min(end)),
        Math.max(now, limit.max(end)),
        plan.get(plant, Quantity.FOREBAY)[planned + 1],
        LEVEL_ROUNDING);
    ramp(level, Quantity.FOREBAY, k, plan, planned);
    outflow.narrow(
        releaseFor(level.max, now, arriving, k), releaseFor(level.min, now, arriving, k));
  }

  private double releaseFor(double level, double now, double arriving, int k) {
    return Double.isInfinite(level)
        ? -level
        : arriving - (dam.pool().volume(level) - dam.pool().volume(now)) / run.grid().seconds(k);
  }

  private static void narrow(
      Window window, double min, double max, double planned, double rounding) {
    window.narrow(
        planned < min - rounding ? planned : min, planned > max + rounding ? planned : max);
  }
}
