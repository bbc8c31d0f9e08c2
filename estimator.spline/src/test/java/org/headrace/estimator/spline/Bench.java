package org.headrace.estimator.spline;

import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import org.headrace.api.model.Hydraulics;
import org.headrace.api.model.HydraulicsFactory;
import org.headrace.api.records.Estimator;
import org.headrace.api.river.Quantity;
import org.headrace.api.river.River;
import org.headrace.api.river.Trajectory;
import org.headrace.model.hydraulics.DelayHydraulics;
import org.headrace.model.hydraulics.MuskingumHydraulics;
import org.headrace.solver.sparse.SparseSolverFactory;
import org.headrace.testkit.TestNotes;
import org.headrace.testkit.TestRivers;
import org.headrace.testkit.TestServices;

/** The invented confluence, its true course over five days, and estimators to try on it. */
final class Bench {
  static final int TOP = 0;
  static final int MID = 1;
  static final int SIDE = 2;
  static final int JOIN = 3;
  static final int END = 4;
  static final int STEPS = 480;
  static final TestServices SERVICES = TestServices.of(new SparseSolverFactory());

  final TestNotes notes = new TestNotes();
  final Hydraulics hydraulics;
  final Trajectory truth;

  private Bench(HydraulicsFactory routing, Duration length) {
    River river = TestRivers.confluence();
    hydraulics = routing.create(river, SERVICES.settings(routing), notes);
    truth =
        hydraulics.route(
            TestRivers.peaking(river, TestRivers.grid(length, Duration.ofMinutes(15))));
  }

  static Bench delay() {
    return delay(Duration.ofDays(5));
  }

  static Bench delay(Duration length) {
    return new Bench(new DelayHydraulics(), length);
  }

  static Bench muskingum() {
    return new Bench(new MuskingumHydraulics(), Duration.ofDays(5));
  }

  Trajectory reconcile(Estimator estimator, Trajectory measured, String... options) {
    return estimator.reconcile(measured, hydraulics, SERVICES.settings(estimator, options), notes);
  }

  /** The greatest error of any plant's outflow or inflow, in m3/s. */
  double worstFlowError(Trajectory reconciled) {
    double worst = 0;
    for (int plant = 0; plant < truth.river().size(); plant++) {
      for (Quantity flow : List.of(Quantity.INFLOW, Quantity.OUTFLOW)) {
        for (int step = 0; step < truth.grid().steps(); step++) {
          double error = reconciled.get(plant, flow)[step] - truth.get(plant, flow)[step];
          worst = Math.max(worst, Math.abs(error));
        }
      }
    }
    return worst;
  }

  /** The greatest error of any pool's last level, in m. */
  double worstEndError(Trajectory reconciled) {
    int end = truth.grid().steps();
    return IntStream.range(0, truth.river().size())
        .mapToDouble(
            plant ->
                reconciled.get(plant, Quantity.FOREBAY)[end]
                    - truth.get(plant, Quantity.FOREBAY)[end])
        .map(Math::abs)
        .max()
        .orElseThrow();
  }
}
