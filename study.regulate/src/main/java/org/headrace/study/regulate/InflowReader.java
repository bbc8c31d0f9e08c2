package org.headrace.study.regulate;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.headrace.api.Dimension;
import org.headrace.api.option.Option;
import org.headrace.api.option.Settings;
import org.headrace.api.option.Type;
import org.headrace.api.series.Series;
import org.headrace.api.series.TimeGrid;

/** Reads one plant's {@code inflow}: a steady flow, a noisy sine wave, or a column of a file. */
final class InflowReader {
  private static final Option<Double> MEAN =
      Option.of(
          "mean",
          Type.quantity(Dimension.FLOW),
          "The mean of a sine wave, which rises through it at the start; or give 'file'.");
  private static final Option<Double> AMPLITUDE =
      Option.of("amplitude", Type.nonNegative(Dimension.FLOW), "The wave's amplitude.")
          .orElse("0 m3/s");
  private static final Option<Duration> PERIOD =
      Option.of("period", Type.step(), "The wave's period.").orElse("24 h");
  private static final Option<Double> NOISE =
      Option.of(
              "noise",
              Type.nonNegative(Dimension.FLOW),
              "The standard deviation of Gaussian noise, drawn for each interval.")
          .orElse("0 m3/s");
  private static final Option<Integer> SEED =
      Option.of("seed", Type.integer(0, Integer.MAX_VALUE), "The seed of the noise.").orElse("1");
  private static final Option<Path> FILE =
      Option.of("file", Type.path(), "A series file, in place of the wave.");
  private static final Option<String> COLUMN =
      Option.of("column", Type.text(), "The column of the file, if it has several flows.");
  private static final Option<String> STAMPS =
      Option.of(
              "stamps",
              Type.word("start", "end"),
              "Whether a flow in the file starts or ends at its stamp.")
          .orElse("start");

  static final Type<Settings> TYPE =
      Type.group(List.of(MEAN, AMPLITUDE, PERIOD, NOISE, SEED, FILE, COLUMN, STAMPS));

  private InflowReader() {}

  /** The inflow over these intervals, and for {@link Scenario#FORESIGHT} more where it is known. */
  static Hydrograph read(
      Settings given, int plant, TimeGrid intervals, Function<Path, List<Series>> files) {
    if (!given.has(FILE)) {
      return wave(given, plant, intervals);
    }
    if (Stream.of(MEAN, AMPLITUDE, PERIOD, NOISE, SEED).anyMatch(given::has)) {
      throw given
          .source(FILE)
          .error("this inflow is given twice. Expected a 'file' or a wave, not both.");
    }
    return recorded(column(given, files.apply(given.get(FILE))), given, intervals);
  }

  private static Hydrograph wave(Settings given, int plant, TimeGrid intervals) {
    long seconds = (long) intervals.seconds(0);
    long[] stamps =
        new long[intervals.steps() + (int) (Scenario.FORESIGHT.toSeconds() / seconds) + 1];
    Arrays.setAll(stamps, k -> intervals.epochSecond(0) + k * seconds);
    double mean = given.get(MEAN);
    double amplitude = given.get(AMPLITUDE);
    double noise = given.get(NOISE);
    double turn = 2 * Math.PI * (double) seconds / (double) given.get(PERIOD).toSeconds();
    Random random =
        new Random(
            new SplittableRandom(given.get(SEED) + ((long) plant << Integer.SIZE)).nextLong());
    double[] flows = new double[stamps.length - 1];
    // The first interval is the steady state that the run starts from, so it has no noise.
    Arrays.setAll(
        flows,
        k ->
            mean
                + amplitude * StrictMath.sin(k * turn)
                + (k == 0 ? 0 : noise * random.nextGaussian()));
    return new Hydrograph(TimeGrid.of(stamps), flows);
  }

  private static Series column(Settings given, List<Series> columns) {
    List<Series> flows =
        columns.stream().filter(series -> series.dimension() == Dimension.FLOW).toList();
    List<String> names = flows.stream().map(Series::name).toList();
    if (!given.has(COLUMN) && flows.size() != 1) {
      throw given
          .source(FILE)
          .error(
              "the file has "
                  + flows.size()
                  + " columns of flow. Expected one, or a 'column' from among "
                  + names
                  + ".");
    }
    int index = given.find(COLUMN).map(names::indexOf).orElse(0);
    if (index < 0) {
      throw given.source(COLUMN).unknown("column of flow", given.get(COLUMN), names);
    }
    return flows.get(index);
  }

  private static Hydrograph recorded(Series series, Settings given, TimeGrid intervals) {
    long end = intervals.epochSecond(intervals.steps());
    int first = series.rowAt(intervals.epochSecond(0));
    if (first < 0 || series.epochSecond(series.size() - 1) < end) {
      throw given
          .source(FILE)
          .error(
              "column "
                  + series.name()
                  + " does not cover the period. Expected rows from "
                  + intervals.period()
                  + ".");
    }
    int offset = given.get(STAMPS).equals("end") ? 1 : 0;
    int last = first;
    while (last + 1 < series.size() && Double.isFinite(series.value(last + offset))) {
      last++;
    }
    if (series.epochSecond(last) < end) {
      throw given
          .source(FILE)
          .error(
              "column "
                  + series.name()
                  + " has no value at "
                  + series.time(last + offset)
                  + ". Expected no gap within the period.");
    }
    return new Hydrograph(
        TimeGrid.of(IntStream.rangeClosed(first, last).mapToLong(series::epochSecond).toArray()),
        IntStream.range(first, last).mapToDouble(row -> series.value(row + offset)).toArray());
  }
}
