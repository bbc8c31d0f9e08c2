package org.headrace.study.season.water;

import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.headrace.api.series.TimeGrid;

/** A river's stations, each before the one below it, over consecutive months. Immutable. */
public final class Cascade {
  public static final double SECONDS_PER_HOUR = 3600;
  private static final int FLOWS_TRIED = 20;

  private final List<Station> stations;
  private final TimeGrid grid;

  public Cascade(List<Station> stations, TimeGrid grid) {
    this.stations = List.copyOf(stations);
    this.grid = grid;
  }

  public int plants() {
    return stations.size();
  }

  public int months() {
    return grid.steps();
  }

  public Station station(int plant) {
    return stations.get(plant);
  }

  public TimeGrid grid() {
    return grid;
  }

  /** The MWh that a m3 in a plant's pool makes there and at every plant below, at best. */
  public double bestRate(int plant) {
    Station station = station(plant);
    int below = station.below();
    double forebay = station.level(station.basin().full());
    double levelBelow =
        below < 0 ? Double.NaN : station(below).level(station(below).basin().full());
    double best = 0;
    for (int i = 1; i <= FLOWS_TRIED && station.size() > 0; i++) {
      double flow = station.size() * i / FLOWS_TRIED;
      best =
          Math.max(best, station.power(flow, forebay - station.tailwater(flow, levelBelow)) / flow);
    }
    return best / SECONDS_PER_HOUR + (below < 0 ? 0 : bestRate(below));
  }

  /** This cascade with some of its stations changed. */
  public Cascade with(Set<Integer> plants, UnaryOperator<Station> change) {
    return new Cascade(
        IntStream.range(0, plants())
            .mapToObj(
                plant -> plants.contains(plant) ? change.apply(station(plant)) : station(plant))
            .toList(),
        grid);
  }

  Cascade slice(int from, int to) {
    return new Cascade(
        stations.stream().map(station -> station.slice(from, to)).toList(),
        TimeGrid.of(IntStream.rangeClosed(from, to).mapToLong(grid::epochSecond).toArray()));
  }
}
