package org.headrace.model.hydraulics.saintvenant;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.headrace.api.Notes;
import org.headrace.api.model.Hydraulics;
import org.headrace.api.model.Simulation;
import org.headrace.api.option.Node;
import org.headrace.api.option.Settings;
import org.headrace.api.river.Plant;
import org.headrace.api.river.Pool;
import org.headrace.api.river.River;
import org.headrace.api.river.RiverState;
import org.headrace.testkit.TestNotes;
import org.headrace.testkit.TestRivers;
import org.headrace.testkit.TestServices;

/** Rivers and reaches for the tests, written as in a study file. */
final class Channels {
  static final Instant START = TestRivers.START;

  private Channels() {}

  static Node map(String... keysAndValues) {
    Node map = Node.map();
    for (int i = 0; i < keysAndValues.length; i += 2) {
      map = map.with(keysAndValues[i], keysAndValues[i + 1]);
    }
    return map;
  }

  static Node reach(String length, double manning, Node... sections) {
    return map("length", length)
        .with("manning", manning)
        .with("sections", Node.list(List.of(sections)));
  }

  /** A surveyed section, from offsets and levels in turn, in m. */
  static Node surveyed(double... offsetsAndLevels) {
    List<Node> points = new ArrayList<>();
    for (int i = 0; i < offsetsAndLevels.length; i += 2) {
      points.add(
          Node.list(
              List.of(
                  Node.of(offsetsAndLevels[i] + " m"), Node.of(offsetsAndLevels[i + 1] + " m"))));
    }
    return Node.map().with("points", Node.list(points));
  }

  /** UP flows to DOWN, which has no pool but its reach. */
  static River pair() {
    return pair(Plant.builder("DOWN"));
  }

  /** UP flows to a lake so large that its level is held. */
  static River intoLake() {
    return pair(Plant.builder("DOWN").pool(Pool.ofArea(1e13)));
  }

  private static River pair(Plant.Builder down) {
    return River.of(
        "",
        List.of(
            Plant.builder("UP").pool(Pool.ofArea(1e9)).downstream("DOWN", Duration.ZERO).build(),
            down.build()));
  }

  static Hydraulics hydraulics(River river, Node options, Notes notes) {
    SaintVenantFactory factory = new SaintVenantFactory();
    return factory.create(
        river, Settings.read(factory.options(), options, TestServices.of()), notes);
  }

  /** The hydraulics of a pair, given the reach above DOWN. */
  static Hydraulics hydraulics(River river, Node reach, String... options) {
    return hydraulics(
        river, map(options).with("reaches", Node.map().with("DOWN", reach)), new TestNotes());
  }

  /** A pair whose lower forebay is at 0, with one flow through both plants. */
  static RiverState steady(double flow) {
    return RiverState.steady(START, new double[] {50, 0}, new double[] {flow, flow});
  }

  static RiverFlow start(Hydraulics hydraulics, double flow) {
    return (RiverFlow) hydraulics.start(steady(flow));
  }

  static void step(Simulation run, double seconds, double up, double down) {
    run.step(seconds, new double[] {up, 0}, new double[] {up, down});
  }
}
