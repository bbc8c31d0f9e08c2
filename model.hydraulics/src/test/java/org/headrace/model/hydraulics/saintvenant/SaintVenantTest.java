package org.headrace.model.hydraulics.saintvenant;

import static org.headrace.model.hydraulics.saintvenant.Channels.hydraulics;
import static org.headrace.model.hydraulics.saintvenant.Channels.map;
import static org.headrace.model.hydraulics.saintvenant.Channels.reach;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.headrace.api.model.Hydraulics;
import org.headrace.api.model.Simulation;
import org.headrace.api.option.Node;
import org.headrace.api.river.Quantity;
import org.headrace.api.river.River;
import org.headrace.api.river.Trajectory;
import org.headrace.api.series.TimeGrid;
import org.headrace.testkit.SharedData;
import org.headrace.testkit.TestHorizon;
import org.headrace.testkit.TestRivers;
import org.junit.jupiter.api.Test;

class SaintVenantTest {
  private static final Node TRAPEZOID =
      reach("10 km", 0.045, map("bed", "-5 m", "width", "30 m", "side-slope", "1"));
  private static final Node CANAL = reach("8 km", 0.03, map("bed", "-3.5 m", "width", "80 m"));
  private static final Node UNEVEN =
      reach(
          "6 km",
          0.035,
          map("bed", "-2 m", "width", "20 m", "side-slope", "2"),
          Channels.surveyed(0, 4, 10, -1, 15, -6, 22, -3, 30, -5, 45, 4).with("at", "2.3 km"),
          map("at", "3.1 km", "bed", "-1.5 m", "width", "90 m"),
          map("at", "6 km", "bed", "-7 m", "width", "0 m", "side-slope", "3"));

  @Test
  void steadyLevelsAreThoseOfTheBackwaterEquation() {
    Hydraulics hydraulics = hydraulics(Channels.pair(), TRAPEZOID);
    assertEquals(0.8084, Channels.start(hydraulics, 100).tailwater(0), 0.005);
    assertEquals(5.370, Channels.start(hydraulics, 500).tailwater(0), 0.005);
  }

  @Test
  void uniformFlowRunsAtManningsNormalDepth() {
    double depth = 2;
    double flow =
        50
            * depth
            * Math.pow(50 * depth / (50 + 2 * depth), 2.0 / 3)
            * Math.sqrt(5.0 / 10_000)
            / 0.03;
    Node sloping =
        reach(
            "10 km",
            0.03,
            map("bed", "3 m", "width", "50 m"),
            map("at", "10 km", "bed", "-2 m", "width", "50 m"));
    assertEquals(
        3 + depth, Channels.start(hydraulics(Channels.pair(), sloping), flow).tailwater(0), 1e-9);
  }

  /**
   * In the reference the pulse reaches the outlet in 15 min, and no wave can in under 20: the mark
   * of long, fully implicit steps. So this run takes such steps too.
   */
  @Test
  void aPulseFollowsHecRasAtItsOwnStep() throws IOException {
    List<String> rows = Files.readAllLines(SharedData.path("data/channel/pulse-hec-ras.csv"));
    RiverFlow run =
        Channels.start(
            hydraulics(
                Channels.intoLake(), TRAPEZOID, "spacing", "250 m", "step", "15 min", "theta", "1"),
            100);
    for (String row : rows.subList(2, rows.size())) {
      String[] cells = row.split(",", -1);
      Channels.step(run, 900, Double.parseDouble(cells[4]), 100);
      assertEquals(Double.parseDouble(cells[2]), run.tailwater(0), 0.1, row);
      assertEquals(Double.parseDouble(cells[3]), run.arrival(1), 10, row);
    }
  }

  @Test
  void stillWaterStaysStillOverAnUnevenBed() {
    RiverFlow run = Channels.start(hydraulics(Channels.pair(), UNEVEN), 0);
    for (int hour = 0; hour < 12; hour++) {
      Channels.step(run, 3600, 0, 0);
      assertEquals(0, run.forebay(1), 1e-12);
      assertEquals(0, run.tailwater(0), 1e-12);
    }
  }

  @Property(tries = 15, seed = "8")
  void volumeIsKeptAtAnyStepAndWithLocks(@ForAll long seed) {
    Random random = new Random(seed);
    RiverFlow run =
        Channels.start(
            hydraulics(
                Channels.pair(),
                CANAL.with("lock-intake", "730 m").with("lock-outlet", "310 m"),
                "step",
                "10 min"),
            40);
    double area = 8000 * 80;
    double expected = run.inTransit(1);
    for (int step = 0; step < 20; step++) {
      double seconds = 1 + random.nextInt(1500);
      double[] flows = random.doubles(5, 0, 40).toArray();
      run.stepWithLocks(
          seconds,
          new double[] {0, flows[0]},
          new double[] {flows[1], 20 + flows[2]},
          new double[] {0, flows[3]},
          new double[] {flows[4], 0});
      expected += seconds * (flows[0] + flows[1] - 20 - flows[2] - flows[3] + flows[4]);
      assertEquals(expected, area * run.forebay(1) + run.inTransit(1), 1e-3);
    }
  }

  @Test
  void aVolumeLetIntoAnUnevenReachSettlesAtTheLevelThatHoldsIt() {
    // A V with 1:5 sides that is 2 m deep at the head and 4 m at the dam holds 5 L mean(depth^2).
    Node vee =
        reach(
            "3 km",
            0.1,
            Channels.surveyed(0, 3, 25, -2, 50, 3),
            map("at", "3 km", "bed", "-4 m", "width", "0 m", "side-slope", "5"));
    RiverFlow run = Channels.start(hydraulics(Channels.pair(), vee, "step", "10 min"), 0);
    double toRaiseByOneMetre = 5 * 3000 * (2 * 3 + 1);
    Channels.step(run, 10_000, toRaiseByOneMetre / 10_000, 0);
    Channels.step(run, 86_400, 0, 0);
    assertEquals(1, run.forebay(1), 1e-4);
  }

  @Test
  void aSmallWaveTravelsAtRootGravityTimesDepthAndDoublesAtTheDam() {
    double speed = Math.sqrt(9.81 * 3.5);
    RiverFlow run =
        Channels.start(hydraulics(Channels.pair(), CANAL, "spacing", "50 m", "step", "10 s"), 0);
    Channels.step(run, 0.85 * 8000 / speed, 1, 0);
    assertEquals(0, run.forebay(1), 1e-5);
    Channels.step(run, 0.65 * 8000 / speed, 1, 0);
    assertEquals(2 / (80 * speed), run.forebay(1), 1e-4);
  }

  @Test
  void aLocksDrawIsFeltOnlyOnceItsWaveHasComeFromTheIntake() {
    double[] rest = {40, 40};
    double[] filling = {0, 20};
    Simulation far =
        Channels.start(
            hydraulics(Channels.pair(), CANAL.with("lock-intake", "4 km"), "spacing", "100 m"), 40);
    Simulation near = Channels.start(hydraulics(Channels.pair(), CANAL, "spacing", "100 m"), 40);
    far.stepWithLocks(300, new double[2], rest, filling, new double[2]);
    near.stepWithLocks(300, new double[2], rest, filling, new double[2]);
    assertEquals(0, far.forebay(1), 1e-3);
    assertEquals(-20 / (80 * Math.sqrt(9.81 * 3.5)), near.forebay(1), 5e-3);
  }

  @Test
  void levelsConvergeAsTheGridAndTheStepAreRefined() {
    double[] levels =
        IntStream.of(1, 2, 4, 8).mapToDouble(SaintVenantTest::levelInASwell).toArray();
    for (int i = 2; i < levels.length; i++) {
      assertTrue(
          Math.abs(levels[i] - levels[i - 1]) < 0.6 * Math.abs(levels[i - 1] - levels[i - 2]),
          Arrays.toString(levels));
    }
    assertEquals(levels[3], levels[2], 0.005);
  }

  private static double levelInASwell(int fineness) {
    RiverFlow run =
        Channels.start(
            hydraulics(
                Channels.intoLake(),
                TRAPEZOID,
                "spacing",
                1000 / fineness + " m",
                "step",
                240 / fineness + " s"),
            100);
    for (int k = 0; k < 30 * fineness; k++) {
      Channels.step(
          run, 240.0 / fineness, 200 - 100 * Math.cos(Math.PI * (k + 0.5) / (30 * fineness)), 100);
    }
    return run.tailwater(0);
  }

  @Test
  void theLinearModelsErrorIsSecondOrderInTheDisturbance() {
    double large = linearisationError(4);
    assertEquals(4, large / linearisationError(2), 0.2);
    assertEquals(16, large / linearisationError(1), 1);
  }

  private static double linearisationError(double size) {
    River river = Channels.pair();
    TimeGrid grid = TestRivers.grid(Duration.ofHours(2), Duration.ofMinutes(6));
    IntFunction<double[]> swing =
        phase ->
            IntStream.range(0, 20).mapToDouble(k -> size * Math.sin(k / 2.0 + phase)).toArray();
    Trajectory flows =
        Trajectory.builder(river, grid, Channels.steady(40))
            .set(0, Quantity.INFLOW, new double[20])
            .set(1, Quantity.INFLOW, swing.apply(2))
            .set(
                0, Quantity.OUTFLOW, Arrays.stream(swing.apply(0)).map(flow -> 40 + flow).toArray())
            .set(
                1, Quantity.OUTFLOW, Arrays.stream(swing.apply(1)).map(flow -> 40 + flow).toArray())
            .build();
    Hydraulics hydraulics = hydraulics(river, UNEVEN);
    Trajectory simulated = hydraulics.route(flows);
    TestHorizon horizon = TestHorizon.of(simulated);
    hydraulics.linearise(horizon);
    double[] planned = horizon.solveLevels()[1];
    return IntStream.range(0, planned.length)
        .mapToDouble(k -> Math.abs(planned[k] - simulated.get(1, Quantity.FOREBAY)[k]))
        .max()
        .orElseThrow();
  }

  @Test
  void aRunStartedMidwayCarriesOnTheWavesOfEarlierReleases() {
    River river = Channels.pair();
    TimeGrid grid = TestRivers.grid(Duration.ofMinutes(40), Duration.ofMinutes(10));
    Trajectory flows =
        Trajectory.builder(river, grid, Channels.steady(40))
            .set(0, Quantity.INFLOW, new double[4])
            .set(1, Quantity.INFLOW, new double[4])
            .set(0, Quantity.OUTFLOW, new double[] {60, 40, 40, 40})
            .set(1, Quantity.OUTFLOW, new double[] {40, 40, 40, 40})
            .build();
    Hydraulics hydraulics = hydraulics(river, CANAL);
    Trajectory whole = hydraulics.route(flows);
    Simulation resumed = hydraulics.start(whole.stateAt(1));
    Channels.step(resumed, 1200, 40, 40);
    assertTrue(whole.get(1, Quantity.FOREBAY)[3] > 0.04);
    assertEquals(whole.get(1, Quantity.FOREBAY)[3], resumed.forebay(1), 0.002);
  }
}
