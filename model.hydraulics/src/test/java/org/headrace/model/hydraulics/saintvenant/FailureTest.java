package org.headrace.model.hydraulics.saintvenant;

import static org.headrace.model.hydraulics.saintvenant.Channels.hydraulics;
import static org.headrace.model.hydraulics.saintvenant.Channels.map;
import static org.headrace.model.hydraulics.saintvenant.Channels.reach;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.headrace.api.BadInputException;
import org.headrace.api.RunFailedException;
import org.headrace.api.model.Simulation;
import org.headrace.api.option.Node;
import org.headrace.api.river.River;
import org.headrace.testkit.TestNotes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

class FailureTest {
  private static final Node BOX = map("bed", "-2 m", "width", "40 m");

  @Test
  void aReachThatDrainsStopsWhereAndWhenItRunsDry() {
    // 2 m3/s from 40,000 m2 leaves 1 cm at the head after 2 h 43 min.
    Node shelf = reach("1 km", 0.03, map("bed", "-0.5 m", "width", "40 m"), BOX.with("at", "1 km"));
    Simulation run = Channels.start(hydraulics(Channels.pair(), shelf, "spacing", "10 m"), 0);
    stops(
        RunFailedException.class,
        () -> Channels.step(run, 86_400, 0, 2),
        "reach above DOWN runs dry at km 0.00",
        "2024-01-01T02:4");
  }

  @Test
  void drawingMoreThanTheChannelCanBringStopsAtTheDam() {
    Simulation run =
        Channels.start(
            hydraulics(Channels.pair(), reach("10 km", 0.02, BOX), "spacing", "100 m"), 20);
    stops(
        RunFailedException.class,
        () -> Channels.step(run, 3600, 20, 300),
        "reach above DOWN",
        "at km 10.00",
        "2024-01-01T00:0");
  }

  @Test
  void aSteepReachIsRefusedAsSupercritical() {
    Node chute = reach("1 km", 0.012, map("bed", "30 m", "width", "40 m"), BOX.with("at", "1 km"));
    stops(
        RunFailedException.class,
        () -> Channels.start(hydraulics(Channels.pair(), chute, "spacing", "50 m"), 100),
        "turns supercritical at km 0.9",
        "2024-01-01T00:00");
  }

  @Test
  void aFloodThatTurnsSupercriticalStops() {
    Simulation run =
        Channels.start(
            hydraulics(Channels.intoLake(), reach("1 km", 0.02, BOX), "spacing", "50 m"), 100);
    stops(
        RunFailedException.class,
        () -> Channels.step(run, 3600, 600, 100),
        "reach above DOWN turns supercritical");
  }

  @Test
  void waterAboveASurveyedBankStops() {
    Simulation run =
        Channels.start(
            hydraulics(
                Channels.pair(),
                reach("1 km", 0.03, Channels.surveyed(0, 1, 0, -2, 40, -2, 40, 3))),
            0);
    stops(
        RunFailedException.class,
        () -> Channels.step(run, 86_400, 2, 0),
        "rises above its surveyed banks",
        "2024-01-01T05:3");
  }

  @Property(tries = 40, seed = "8")
  void wildFlowsGiveFiniteLevelsOrAPlaceAndATime(@ForAll long seed) {
    Random random = new Random(seed);
    Simulation run = Channels.start(hydraulics(Channels.pair(), reach("4 km", 0.03, BOX)), 20);
    try {
      for (int step = 0; step < 5; step++) {
        Channels.step(
            run, 600, Math.pow(10, 4 * random.nextDouble()), Math.pow(10, 3 * random.nextDouble()));
        assertTrue(run.forebay(1) > -2 && Double.isFinite(run.forebay(1)));
      }
    } catch (RunFailedException e) {
      assertTrue(
          String.valueOf(e.getMessage())
              .matches("the reach above DOWN .* at km [\\d.]+ of 4.00, at 2024-.*"),
          e.getMessage());
    }
  }

  @Test
  void aBadSectionIsRefusedWithItsReachAndPlace() {
    Map<Node, String> causes =
        Map.of(
            map("bed", "0 m", "width", "0 m"), "no width",
            map("bed", "0 m", "width", "-3 m", "side-slope", "1"), "negative",
            Channels.surveyed(0, 1, 9, -2, 5, 1), "point 3 lies before point 2",
            Channels.surveyed(0, 1, 5, 0, 9, -1), "holds no water",
            Channels.surveyed(0, 1, 0, 0, 0, 1), "no width",
            Channels.surveyed(0, 1, 5, 0, 9, 1).with("bed", "0 m"), "two shapes");
    causes.forEach(
        (section, cause) ->
            stops(
                BadInputException.class,
                () ->
                    hydraulics(
                        Channels.pair(), reach("4 km", 0.03, BOX, section.with("at", "2.5 km"))),
                "km 2.50 of the reach above DOWN",
                cause));
  }

  @Test
  void placesMustLieInOrderWithinTheReach() {
    River river = Channels.pair();
    stops(
        BadInputException.class,
        () -> hydraulics(river, reach("4 km", 0.03, BOX, BOX)),
        "out of place");
    stops(
        BadInputException.class,
        () -> hydraulics(river, reach("4 km", 0.03, BOX.with("at", "5 km"))),
        "out of place");
    stops(
        BadInputException.class,
        () -> hydraulics(river, reach("4 km", 0.03, BOX).with("lock-intake", "5 km")),
        "'lock-intake' lies outside");
    stops(
        BadInputException.class,
        () -> hydraulics(river, Node.map().with("reaches", Node.map()), new TestNotes()),
        "plant DOWN has no reach");
  }

  private static void stops(
      Class<? extends RuntimeException> kind, Executable action, String... phrases) {
    String message = String.valueOf(assertThrows(kind, action).getMessage());
    for (String phrase : phrases) {
      assertTrue(message.contains(phrase), message);
    }
  }
}
