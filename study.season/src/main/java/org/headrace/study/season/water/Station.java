package org.headrace.study.season.water;

import java.util.List;
import org.headrace.api.RunFailedException;
import org.headrace.api.model.Hpf;
import org.headrace.api.model.Tailrace;

/**
 * One plant with its pool, over the months of a season.
 *
 * @param below the station whose pool takes its release, or -1
 */
public record Station(
    String id, int below, Basin basin, Tailrace tailrace, Hpf hpf, List<MonthTerms> terms) {
  private static final int SETTLING_ROUNDS = 40;
  private static final double SETTLED_M = 1e-7;
  private static final int BISECTIONS = 50;

  public Station {
    terms = List.copyOf(terms);
  }

  public MonthTerms in(int month) {
    return terms.get(month);
  }

  public double level(double storage) {
    return basin.level().applyAsDouble(storage);
  }

  /** The volume that evaporates in a month which starts at this storage. */
  public double evaporated(int month, double storage) {
    double depth = in(month).evaporation();
    return depth == 0 ? 0 : depth * Math.max(0, basin.surface().applyAsDouble(storage));
  }

  /**
   * The tailwater that a steady release settles at; {@code levelBelow} is NaN at the last plant.
   */
  public double tailwater(double release, double levelBelow) {
    if (Double.isNaN(levelBelow)) {
      return tailrace.level(release, levelBelow, Double.NaN);
    }
    double level = tailrace.level(release, levelBelow, 0);
    for (int round = 0; round < SETTLING_ROUNDS; round++) {
      double change = tailrace.level(release, levelBelow, level - levelBelow) - level;
      if (Math.abs(change) < SETTLED_M) {
        break;
      }
      // Half steps, since the plain iteration can swing across a steep ramp.
      level += change / 2;
    }
    return level;
  }

  /** The power in MW, before the generators' rating limits it. */
  public double power(double flow, double head) {
    double power = flow <= 0 ? 0 : hpf.power(flow, head);
    if (!Double.isFinite(power + head)) {
      throw new RunFailedException(
          "the HPF or the tailrace of plant " + id + " gave " + (power + head) + ".");
    }
    return Math.max(0, power);
  }

  /**
   * The part of the flow offered that the turbines take: less than all if it would pass the rating.
   */
  public double taken(int month, double offered, double head) {
    double capacity = in(month).capacity();
    if (power(offered, head) <= capacity) {
      return offered;
    }
    double low = 0;
    double high = offered;
    for (int i = 0; i < BISECTIONS; i++) {
      double middle = (low + high) / 2;
      if (power(middle, head) > capacity) {
        high = middle;
      } else {
        low = middle;
      }
    }
    return low;
  }

  /** The greatest turbine flow of any month. */
  public double size() {
    return terms.stream().mapToDouble(MonthTerms::maxTurbine).max().orElseThrow();
  }

  /** This station with its turbine flow and its rating scaled together. */
  public Station withTurbines(double factor) {
    return with(basin, terms.stream().map(month -> month.withTurbines(factor)).toList());
  }

  /** This station with its storage scaled. Its levels, rain and evaporation stay as they are. */
  public Station withStorage(double factor) {
    return with(
        basin.withStorage(factor), terms.stream().map(month -> month.withStorage(factor)).toList());
  }

  /** This station with every forebay level raised, at the same storage and rating. */
  public Station raised(double metres) {
    return with(basin.raised(metres), terms);
  }

  Station slice(int from, int to) {
    return with(basin, terms.subList(from, to));
  }

  private Station with(Basin shape, List<MonthTerms> months) {
    return new Station(id, below, shape, tailrace, hpf, months);
  }
}
