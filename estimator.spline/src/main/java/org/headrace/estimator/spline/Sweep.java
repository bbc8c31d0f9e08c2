package org.headrace.estimator.spline;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.headrace.api.Notes;
import org.headrace.api.option.Option;
import org.headrace.api.option.Settings;
import org.headrace.api.option.Type;
import org.headrace.api.river.River;
import org.headrace.api.river.Trajectory;

/**
 * Which flow each pool's level corrects, and in what order. A pool has one balance, so it settles
 * one flow; the outflow of an anchor is trusted, and the sweep works outwards from there.
 */
final class Sweep {
  static final Option<List<String>> ANCHOR =
      Option.of(
          "anchor",
          Type.list(Type.text()),
          "The plant whose recorded outflow is trusted, or several. By default, the first plant.");

  /** A pool, and the flow that is corrected to explain its level. */
  record Turn(int pool, Meter meter) {}

  private final Trajectory measured;
  private final River river;
  private final boolean[] anchor;
  private final boolean[] atOrBelowAnchor;

  private Sweep(Trajectory measured) {
    this.measured = measured;
    river = measured.river();
    anchor = new boolean[river.size()];
    atOrBelowAnchor = new boolean[river.size()];
  }

  /** The plants named as anchors. An unknown one is bad input. */
  static List<Integer> anchors(River river, Settings settings) {
    return settings.find(ANCHOR).orElse(List.of()).stream()
        .map(id -> river.indexOf(id, settings.source(ANCHOR)))
        .toList();
  }

  static List<Turn> plan(Trajectory measured, Settings settings, Notes notes) {
    Sweep sweep = new Sweep(measured);
    River river = measured.river();
    anchors(river, settings).forEach(sweep::anchorAt);
    for (int plant = 0; plant < river.size(); plant++) {
      if (!sweep.atOrBelowAnchor[sweep.lastBelow(plant)]) {
        sweep.anchorAt(plant);
        notes.add(
            "No anchor is named for the river of %s, so its recorded outflow is trusted."
                .formatted(river.plant(plant).id()));
      }
    }
    return sweep.turns(notes);
  }

  private void anchorAt(int plant) {
    anchor[plant] = true;
    for (int below = plant; below >= 0; below = river.downstreamOf(below)) {
      atOrBelowAnchor[below] = true;
    }
  }

  private int lastBelow(int plant) {
    return river.downstreamOf(plant) < 0 ? plant : lastBelow(river.downstreamOf(plant));
  }

  private List<Turn> turns(Notes notes) {
    List<Turn> turns = new ArrayList<>();
    // Downstream, what arrives is settled, so each pool corrects its own outflow.
    for (int pool = 0; pool < river.size(); pool++) {
      if (atOrBelowAnchor[pool] && !anchor[pool]) {
        turns.add(new Turn(pool, Meter.outflow(pool)));
      }
    }
    // Upstream, the outflow is settled, so each pool corrects what feeds it.
    for (int pool = river.size() - 1; pool >= 0; pool--) {
      if (anchor[pool] || !atOrBelowAnchor[pool]) {
        turns.add(new Turn(pool, mainFeed(pool)));
      }
    }
    for (int plant = 0; plant < river.size(); plant++) {
      Meter outflow = Meter.outflow(plant);
      if (!anchor[plant] && turns.stream().noneMatch(turn -> turn.meter().equals(outflow))) {
        notes.add(
            "The pool of %s cannot tell the errors of its branches apart, so %s is trusted."
                .formatted(river.plant(river.downstreamOf(plant)).id(), outflow.describe(river)));
      }
    }
    return turns;
  }

  /** The largest release into a pool that no anchor settles, or else its local inflow. */
  private Meter mainFeed(int pool) {
    return Arrays.stream(river.upstreamOf(pool))
        .filter(above -> !atOrBelowAnchor[above])
        .mapToObj(Meter::outflow)
        .max(Comparator.comparingDouble(meter -> Arrays.stream(meter.read(measured)).sum()))
        .orElse(Meter.inflow(pool));
  }
}
