package org.headrace.model.tailrace;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.headrace.api.Dimension;
import org.headrace.api.model.Fitting;
import org.headrace.api.model.LeastSquares;
import org.headrace.api.model.Range;
import org.headrace.api.model.Tailrace;
import org.headrace.api.model.TailraceFactory;
import org.headrace.api.option.Option;
import org.headrace.api.option.Settings;
import org.headrace.api.option.Type;
import org.headrace.api.records.Observations.Column;
import org.osgi.service.component.annotations.Component;

/** The {@code table} tailrace. */
@Component
public final class TableFactory implements TailraceFactory {
  /** The end points leave this share of the rows beyond them, so that one row cannot place them. */
  private static final double TAIL = 0.01;

  private static final Option<Integer> POINTS =
      Option.of("points", Type.integer(2, 30), "How many outflows a fitted curve has.").orElse("6");
  private static final Option<Boolean> BY_DOWNSTREAM =
      Option.of(
              "by-downstream",
              Type.flag(),
              "Whether to fit two curves, for a low and a high pool below.")
          .orElse("false");
  private static final Option<double[]> OUTFLOW =
      Option.of(
              "outflow", Type.rising(Type.quantity(Dimension.FLOW)), "The outflows of the points.")
          .required();
  private static final Option<double[]> DOWNSTREAM =
      Option.of(
          "downstream",
          Type.rising(Type.quantity(Dimension.LENGTH)),
          "The forebay below for each curve, if there are several.");
  private static final Option<List<double[]>> TAILWATER =
      Option.of(
              "tailwater",
              Type.list(Type.numbers(Type.quantity(Dimension.LENGTH))),
              "For each outflow, the level, or a list of the level on each curve.")
          .required();

  @Override
  public String name() {
    return "table";
  }

  @Override
  public String summary() {
    return "Tailwater from a rating curve, or from one for each level of the pool below.";
  }

  @Override
  public List<Option<?>> options() {
    return List.of(POINTS, BY_DOWNSTREAM);
  }

  @Override
  public List<Option<?>> parameters() {
    return List.of(OUTFLOW, DOWNSTREAM, TAILWATER);
  }

  @Override
  public Tailrace fit(Fitting fitting) {
    boolean byPool =
        fitting.settings().get(BY_DOWNSTREAM)
            && TailraceRows.hasPoolBelow(fitting, name(), "one curve");
    TailraceRows rows =
        byPool
            ? TailraceRows.of(fitting, name(), Column.DOWNSTREAM)
            : TailraceRows.of(fitting, name());
    // The straight line names the cause in plainer words than the table's terms would.
    double datum = (byPool ? rows.fitBackwater() : rows.fitLinear()).datum();
    double[] outflows = quantiles(rows.size(), rows::outflow, fitting.settings().get(POINTS));
    double[] pools = byPool ? quantiles(rows.size(), rows::downstream, 2) : new double[0];
    LeastSquares regression =
        LeastSquares.throughZero(rows.subject(), rows.size(), row -> rows.tailwater(row) - datum);
    double[][] levels = new double[outflows.length][byPool ? 2 : 1];
    for (int i = 0; i < levels.length; i++) {
      for (int j = 0; j < levels[i].length; j++) {
        int point = i;
        int curve = j;
        regression.term(
            "point " + (i + 1) + " of curve " + (j + 1),
            row ->
                TableTailrace.weight(outflows, point, rows.outflow(row))
                    * (byPool ? TableTailrace.weight(pools, curve, rows.downstream(row)) : 1));
      }
    }
    var fitted = Arrays.stream(regression.solve()).iterator();
    for (double[] row : levels) {
      Arrays.setAll(row, j -> datum + fitted.nextDouble());
    }
    return new TableTailrace(outflows, pools, levels);
  }

  /** Up to {@code count} points with equally many rows between them; at least two. */
  private static double[] quantiles(int rows, IntToDoubleFunction value, int count) {
    double[] sorted = IntStream.range(0, rows).mapToDouble(value).sorted().toArray();
    Range shares = new Range(TAIL, 1 - TAIL);
    double[] points =
        IntStream.range(0, count)
            .mapToDouble(
                i -> Math.rint(100 * sorted[(int) (shares.at(i / (count - 1.0)) * rows)]) / 100)
            .distinct()
            .toArray();
    return points.length > 1 ? points : new double[] {sorted[0], sorted[rows - 1]};
  }

  @Override
  public Tailrace load(Settings parameters, Settings settings) {
    double[] outflows = parameters.get(OUTFLOW);
    double[] pools = parameters.find(DOWNSTREAM).orElse(new double[0]);
    List<double[]> levels = parameters.get(TAILWATER);
    int curves = Math.max(1, pools.length);
    if (levels.size() != outflows.length || levels.stream().anyMatch(row -> row.length != curves)) {
      throw parameters
          .source(TAILWATER)
          .error(
              "'tailwater' does not fit the table. Expected "
                  + outflows.length
                  + " items, one for each outflow, each "
                  + (curves == 1 ? "one level." : "a list of " + curves + " levels."));
    }
    return new TableTailrace(outflows, pools, levels.toArray(double[][]::new));
  }
}
