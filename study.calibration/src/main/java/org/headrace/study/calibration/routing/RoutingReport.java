package org.headrace.study.calibration.routing;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.headrace.api.option.Node;
import org.headrace.api.result.Block;
import org.headrace.api.result.Chart;
import org.headrace.api.result.Result;
import org.headrace.api.result.Table;
import org.headrace.api.result.Trace;
import org.headrace.api.river.Plant;

/** The tables, charts and figures of the pools and reaches. */
final class RoutingReport {
  private static final double KM2 = 1e6;
  private static final double MINUTE = 60;
  private static final double DAY = 86_400;
  private static final Estimate NONE = new Estimate(Double.NaN, Double.NaN, Double.NaN);

  private RoutingReport() {}

  static void add(List<PoolOutcome> pools, Result.Builder result) {
    result.table(areas(pools));
    List<Block> blocks = new ArrayList<>();
    blocks.add(
        new Block.Paragraph(
            "Each pool's level is compared with the volume that the recorded flows leave in it, over"
                + " windows of a few days that each have their own steady bias. Low and high bound a"
                + " 95% interval, which covers scatter and not the error of the model itself."));
    blocks.add(areaChart(pools));
    blocks.add(windows(pools));
    if (pools.stream().anyMatch(pool -> !pool.above().isEmpty())) {
      result.table(travelTimes(pools));
      blocks.add(muskingum(pools));
    }
    result.section("Pools and reaches", blocks);
    pools.forEach(pool -> addFigures(pool, result));
  }

  private static Table areas(List<PoolOutcome> pools) {
    Table.Builder table = Table.builder("Effective area").column("Pool");
    List.of("Given", "Fitted", "Low", "High").forEach(title -> table.column(title, "km2", -3));
    table.column("Correlation", "", 2).column("Confidence");
    for (PoolOutcome pool : pools) {
      Estimate area = area(pool);
      double correlation = pool.fit().map(fit -> fit.delay().correlation()).orElse(Double.NaN);
      table
          .row(pool.plant().id())
          .cells(pool.givenArea() / KM2, area.value(), area.low(), area.high(), correlation)
          .cell(pool.verdict());
    }
    return table.build();
  }

  private static Table travelTimes(List<PoolOutcome> pools) {
    Table.Builder table = Table.builder("Travel time").column("From").column("To");
    List.of("Given", "Fitted", "Low", "High").forEach(title -> table.column(title, "min", 0));
    table.column("Confidence");
    for (PoolOutcome pool : pools) {
      for (int reach = 0; reach < pool.above().size(); reach++) {
        Plant from = pool.above().get(reach);
        Estimate travel = parameter(pool, PoolFit::delay, reach, 0).over(MINUTE);
        table
            .row(from.id())
            .cell(pool.plant().id())
            .cells(from.travelTime().toSeconds() / MINUTE)
            .cells(travel.value(), travel.low(), travel.high())
            .cell(pool.reachIsFirm(reach) ? "firm" : "none");
      }
    }
    return table.build();
  }

  private static Table muskingum(List<PoolOutcome> pools) {
    Table.Builder table = Table.builder("Muskingum routing").column("From").column("To");
    List.of("K", "K low", "K high").forEach(title -> table.column(title, "min", 0));
    List.of("X", "X low", "X high").forEach(title -> table.column(title, "", 2));
    table.column("Area", "km2", -3).column("RMSE", "m", 3).column("RMSE of delay", "m", 3);
    for (PoolOutcome pool : pools) {
      for (int reach = 0; reach < pool.above().size() && pool.fit().isPresent(); reach++) {
        PoolFit fit = pool.fit().get();
        Estimate time = parameter(pool, PoolFit::muskingum, reach, 0).over(MINUTE);
        Estimate weighting = parameter(pool, PoolFit::muskingum, reach, 1);
        table
            .row(pool.above().get(reach).id())
            .cell(pool.plant().id())
            .cells(time.value(), time.low(), time.high())
            .cells(weighting.value(), weighting.low(), weighting.high())
            .cells(
                fit.muskingum().area().value() / KM2, fit.muskingum().rmse(), fit.delay().rmse());
      }
    }
    return table.build();
  }

  private static Table windows(List<PoolOutcome> pools) {
    Table.Builder table = Table.builder("Records used").column("Pool").column("Window", "d", 0);
    table.column("Readings used", "", 0).column("Faulty windows left out", "", 0);
    for (PoolOutcome pool : pools) {
      pool.fit()
          .ifPresent(
              fit ->
                  table
                      .row(pool.plant().id())
                      .cells(fit.window() / DAY, fit.rows(), fit.faultyWindows()));
    }
    return table.build();
  }

  private static Chart areaChart(List<PoolOutcome> pools) {
    double[] places = IntStream.range(0, pools.size()).asDoubleStream().toArray();
    double[] given = pools.stream().mapToDouble(pool -> pool.givenArea() / KM2).toArray();
    double[] fitted = pools.stream().mapToDouble(pool -> area(pool).value()).toArray();
    return Chart.builder("Effective area", "Area", "km2")
        .across("Pool", pools.stream().map(pool -> pool.plant().id()).toList())
        .add(Trace.of("given", Trace.Style.BARS, places, given))
        .add(Trace.of("fitted", Trace.Style.BARS, places, fitted))
        .build();
  }

  private static void addFigures(PoolOutcome pool, Result.Builder result) {
    Node figures = Node.map().with("confidence", pool.verdict());
    if (pool.fit().isEmpty()) {
      result.figure(figures.with("cause", pool.cause()), "plants", pool.plant().id(), "pool");
      return;
    }
    PoolFit fit = pool.fit().get();
    result.figure(
        with(figures, "area", "_km2", area(pool))
            .with("correlation", fit.delay().correlation())
            .with("delay_rmse_m", fit.delay().rmse())
            .with("muskingum_rmse_m", fit.muskingum().rmse())
            .with("rows_used", fit.rows())
            .with("faulty_windows", fit.faultyWindows()),
        "plants",
        pool.plant().id(),
        "pool");
    for (int reach = 0; reach < pool.above().size(); reach++) {
      Node own = Node.map().with("confidence", pool.reachIsFirm(reach) ? "firm" : "none");
      own = with(own, "travel_time", "_s", parameter(pool, PoolFit::delay, reach, 0));
      own = with(own, "storage_time", "_s", parameter(pool, PoolFit::muskingum, reach, 0));
      own = with(own, "weighting", "", parameter(pool, PoolFit::muskingum, reach, 1));
      result.figure(own, "plants", pool.above().get(reach).id(), "reach");
    }
  }

  private static Node with(Node figures, String name, String unit, Estimate estimate) {
    return figures
        .with(name + unit, estimate.value())
        .with(name + "_low" + unit, estimate.low())
        .with(name + "_high" + unit, estimate.high());
  }

  private static Estimate area(PoolOutcome pool) {
    return pool.fit().map(fit -> fit.delay().area().over(KM2)).orElse(NONE);
  }

  private static Estimate parameter(
      PoolOutcome pool, Function<PoolFit, PoolFit.Law> law, int reach, int parameter) {
    return pool.fit().map(law).map(fit -> fit.reaches().get(reach).get(parameter)).orElse(NONE);
  }
}
