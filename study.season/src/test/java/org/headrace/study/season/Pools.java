package org.headrace.study.season;

import java.time.Month;
import java.time.YearMonth;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.headrace.api.inflow.MonthlyFlows;
import org.headrace.api.model.Hpf;
import org.headrace.api.model.Tailrace;
import org.headrace.api.option.Choice;
import org.headrace.api.option.Node;
import org.headrace.api.series.TimeGrid;
import org.headrace.api.solver.SolverFactory;
import org.headrace.solver.sparse.SparseSolverFactory;
import org.headrace.study.season.input.Calendar;
import org.headrace.study.season.plan.TrustRegion;
import org.headrace.study.season.water.Basin;
import org.headrace.study.season.water.Cascade;
import org.headrace.study.season.water.Ending;
import org.headrace.study.season.water.MonthTerms;
import org.headrace.study.season.water.Season;
import org.headrace.study.season.water.Station;
import org.headrace.testkit.TestNotes;
import org.headrace.testkit.TestServices;

/** Small cascades for tests, with Ralco's and Pangue's head curves. */
public final class Pools {
  public static final double HM3 = 1e6;
  public static final double ENDLESS = Double.POSITIVE_INFINITY;

  private Pools() {}

  /** A tailwater that rises from 0 m by so much for each m3/s. */
  public record Rising(double perFlow) implements Tailrace {
    @Override
    public double level(double outflow, double downstream, double drop) {
      return perFlow * outflow;
    }

    @Override
    public Node parameters() {
      return Node.map();
    }
  }

  public record Efficiency(double share) implements Hpf {
    @Override
    public double power(double flow, double head) {
      return share * WATER_POWER * flow * head;
    }

    @Override
    public Node parameters() {
      return Node.map();
    }
  }

  public static double ralcoHead(double hm3) {
    return 69.4 + 0.1314 * hm3 - 5e-5 * hm3 * hm3;
  }

  public static double pangueHead(double hm3) {
    return 28.9 + 0.7735 * hm3 - 0.002 * hm3 * hm3;
  }

  /** With an ecological flow, 1 hm3 of rain for each 10 mm of evaporation, and 30 km2 when full. */
  public static Station ralco(int months, int below, double bypass, double evaporation) {
    MonthTerms terms =
        new MonthTerms(
            400 * HM3,
            1200 * HM3,
            bypass,
            bypass,
            ENDLESS,
            450,
            690,
            100 * evaporation * HM3,
            evaporation);
    Basin basin =
        new Basin(
            storage -> ralcoHead(storage / HM3), storage -> storage / 40, 400 * HM3, 1200 * HM3);
    return new Station(
        "RALCO",
        below,
        basin,
        new Rising(0),
        new Efficiency(1),
        Collections.nCopies(months, terms));
  }

  public static Station pangue(int months, double capacity, double tailwaterRise) {
    MonthTerms terms = new MonthTerms(100 * HM3, 175 * HM3, 0, 0, ENDLESS, 500, capacity, 0, 0);
    Basin basin =
        new Basin(storage -> pangueHead(storage / HM3), storage -> 0, 100 * HM3, 175 * HM3);
    return new Station(
        "PANGUE",
        -1,
        basin,
        new Rising(tailwaterRise),
        new Efficiency(0.924),
        Collections.nCopies(months, terms));
  }

  /** From April 2025, to end no lower than the start. */
  public static Season season(double fill, Station... stations) {
    TimeGrid grid =
        new Calendar(YearMonth.of(2025, 4), stations[0].terms().size(), ZoneOffset.UTC).grid();
    Cascade cascade = new Cascade(List.of(stations), grid);
    double[] start =
        Arrays.stream(stations).mapToDouble(station -> station.basin().storageAt(fill)).toArray();
    return new Season(
        cascade,
        start,
        IntStream.range(0, start.length)
            .mapToObj(plant -> Ending.atLeast(start[plant], cascade.bestRate(plant)))
            .toList());
  }

  public static MonthlyFlows inflow(double... flows) {
    return MonthlyFlows.of(Month.APRIL, flows);
  }

  public static MonthlyFlows inflow(double[] ralco, double[] pangue) {
    return MonthlyFlows.of(Month.APRIL, ralco, pangue);
  }

  public static TrustRegion planner() {
    SolverFactory sparse = new SparseSolverFactory();
    return new TrustRegion(
        Choice.read(SolverFactory.class, Node.of(sparse.name()), TestServices.of(sparse)),
        new TestNotes());
  }
}
