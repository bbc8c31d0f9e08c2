package org.headrace.study.season.water;

import java.util.Arrays;
import org.headrace.api.inflow.MonthlyFlows;

/**
 * One season under one replicate of inflow, simulated a month at a time:
 *
 * <pre>
 * S(t + 1) = S(t) + (inflow + releases from above - release) dt + rain - evaporation A(S(t))
 * power = min(capacity, HPF(turbine, level((S(t) + S(t + 1)) / 2) - tailwater(release)))
 * </pre>
 *
 * <p>Arrays are by month, then by plant.
 */
public final class Run {
  private final Season season;
  private final MonthlyFlows inflow;
  private final double[][] storage;
  private final double[][] release;
  private final double[][] offered;
  private final double[][] level;
  private final double[][] head;
  private final double[][] power;
  private final double[] gain;
  private final double[] arriving;

  public Run(Season season, MonthlyFlows inflow) {
    this.season = season;
    this.inflow = inflow;
    int months = season.months();
    int plants = season.plants();
    storage = new double[months + 1][plants];
    release = new double[months][plants];
    offered = new double[months][plants];
    level = new double[months][plants];
    head = new double[months][plants];
    power = new double[months][plants];
    gain = new double[months];
    arriving = new double[plants];
    Arrays.setAll(storage[0], season::start);
  }

  /** A whole season on a schedule of releases. */
  public static Run on(Season season, MonthlyFlows inflow, double[][] schedule) {
    Run run = new Run(season, inflow);
    for (int month = 0; month < season.months(); month++) {
      run.step(month, schedule[month]);
    }
    return run;
  }

  /**
   * Runs a month. Whatever must be released beyond the wish passes the turbines if they have room.
   */
  public void step(int month, double[] wanted) {
    route(month, wanted, month == season.months() - 1);
    generate(month, release[month]);
  }

  /** Runs a month in which the turbines take no more than the flows given. */
  public void step(int month, double[] wanted, double[] turbine, boolean keepEndStorage) {
    route(month, wanted, keepEndStorage && month == season.months() - 1);
    generate(month, turbine);
  }

  /** Each limit below overrides those before it. */
  private void route(int month, double[] wanted, boolean keepEndStorage) {
    double seconds = season.seconds(month);
    Arrays.fill(arriving, 0);
    for (int plant = 0; plant < arriving.length; plant++) {
      Station station = season.station(plant);
      MonthTerms terms = station.in(month);
      double before = storage[month][plant];
      double water =
          before
              + (inflow.flow(plant, month) + arriving[plant]) * seconds
              + terms.rain()
              - station.evaporated(month, before);
      double volume = Math.min(wanted[plant], terms.maxRelease()) * seconds;
      if (keepEndStorage) {
        volume = Math.min(volume, water - season.ending(plant).target());
      }
      volume = Math.max(volume, terms.minRelease() * seconds);
      volume = Math.min(volume, Math.max(0, water - terms.floor()));
      volume = Math.max(volume, water - terms.ceiling());
      release[month][plant] = volume / seconds;
      storage[month + 1][plant] = water - volume;
      level[month][plant] = station.level(meanStorage(month, plant));
      if (station.below() >= 0) {
        arriving[station.below()] += release[month][plant];
      }
    }
  }

  private void generate(int month, double[] turbine) {
    double megawatts = 0;
    double missed = 0;
    for (int plant = 0; plant < arriving.length; plant++) {
      Station station = season.station(plant);
      MonthTerms terms = station.in(month);
      double flow = Math.min(turbine[plant], terms.usable(release[month][plant]));
      double drop =
          level[month][plant] - station.tailwater(release[month][plant], levelBelow(month, plant));
      offered[month][plant] = flow;
      head[month][plant] = drop;
      power[month][plant] = Math.min(terms.capacity(), station.power(flow, drop));
      megawatts += power[month][plant];
      missed += breach(month, plant);
    }
    gain[month] = megawatts * season.hours(month) - season.breachPrice() * missed;
    if (month == season.months() - 1) {
      for (int plant = 0; plant < arriving.length; plant++) {
        gain[month] += season.ending(plant).worth(storage[month + 1][plant]);
      }
    }
  }

  /** Takes over another run's storage at the start of a month, to go on from there. */
  public void branchFrom(Run other, int month) {
    System.arraycopy(other.storage[month], 0, storage[month], 0, arriving.length);
  }

  public Season season() {
    return season;
  }

  public MonthlyFlows inflow() {
    return inflow;
  }

  /** The storage at the start of a month, or at the end of the season. */
  public double storage(int stamp, int plant) {
    return storage[stamp][plant];
  }

  public double meanStorage(int month, int plant) {
    return (storage[month][plant] + storage[month + 1][plant]) / 2;
  }

  /** The month's level in the pool below, in m; NaN at the last plant. */
  public double levelBelow(int month, int plant) {
    int below = season.station(plant).below();
    return below < 0 ? Double.NaN : level[month][below];
  }

  /** Turbine flow and spill together. */
  public double release(int month, int plant) {
    return release[month][plant];
  }

  /** The flow offered to the turbines, of which the rating may turn some away. */
  public double offered(int month, int plant) {
    return offered[month][plant];
  }

  public double turbine(int month, int plant) {
    return season.station(plant).taken(month, offered(month, plant), head(month, plant));
  }

  public double spill(int month, int plant) {
    return release(month, plant) - turbine(month, plant);
  }

  public double head(int month, int plant) {
    return head[month][plant];
  }

  public double power(int month, int plant) {
    return power[month][plant];
  }

  /** The volume by which the month's release and its last storage lie outside their limits. */
  public double breach(int month, int plant) {
    MonthTerms terms = season.station(plant).in(month);
    double flow = release[month][plant];
    double outside =
        Math.max(0, terms.minRelease() - flow) + Math.max(0, flow - terms.maxRelease());
    return outside * season.seconds(month) + Math.max(0, terms.floor() - storage[month + 1][plant]);
  }

  /** A month's energy less its charges, in MWh. The last month's holds the worth of the ending. */
  public double gain(int month) {
    return gain[month];
  }

  /** The sum of the gains: what every policy is judged on. */
  public double score() {
    return Arrays.stream(gain).sum();
  }
}
