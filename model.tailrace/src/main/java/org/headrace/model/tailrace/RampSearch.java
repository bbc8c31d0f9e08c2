package org.headrace.model.tailrace;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.headrace.api.BadInputException;
import org.headrace.api.model.Range;
import org.headrace.api.model.Tailrace;

/** Fits an {@link EncroachmentTailrace} by trying pairs of corners for its ramp. */
final class RampSearch {
  /** The corners to try, as quantiles of the recorded drop. */
  private static final double[] CORNERS = {
    0.005, 0.03, 0.1, 0.2, 0.35, 0.5, 0.65, 0.8, 0.9, 0.97, 0.995
  };

  /** Enough rows to choose two corners. The lines are then fitted to every row. */
  private static final int SEARCH_ROWS = 1300;

  private RampSearch() {}

  /** The best model; none if no ramp leaves two lines that can be fitted and rise with outflow. */
  static Optional<EncroachmentTailrace> best(TailraceRows rows) {
    TailraceRows sample = rows.thinned(SEARCH_ROWS);
    double datum = rows.datum();
    double[] drops = IntStream.range(0, sample.size()).mapToDouble(sample::drop).sorted().toArray();
    double[] corners =
        Arrays.stream(CORNERS)
            .map(share -> drops[(int) (share * drops.length)])
            .map(drop -> Math.rint(drop * 1000) / 1000)
            .distinct()
            .toArray();
    record Trial(Range ramp, double error) {}
    List<Trial> trials = new ArrayList<>();
    for (int low = 0; low < corners.length; low++) {
      for (int high = low + 1; high < corners.length; high++) {
        Range ramp = new Range(corners[low], corners[high]);
        fit(sample, ramp, datum)
            .ifPresent(model -> trials.add(new Trial(ramp, squaredError(model, sample))));
      }
    }
    trials.sort(Comparator.comparingDouble(Trial::error));
    return trials.stream().flatMap(trial -> fit(rows, trial.ramp(), datum).stream()).findFirst();
  }

  /** Both lines at once: the encroached one, and the blend times what the free one adds to it. */
  private static Optional<EncroachmentTailrace> fit(TailraceRows rows, Range ramp, double datum) {
    double per = LineTailrace.USUAL_PER;
    double[] blend = new double[rows.size()];
    Arrays.setAll(
        blend, row -> EncroachmentTailrace.freeShare(rows.drop(row), ramp.at(0.5), ramp.width()));
    double[] fit;
    try {
      fit =
          rows.inOutflowAndPool(datum)
              .term("the blend", row -> blend[row])
              .term("blended outflow", row -> blend[row] * rows.outflow(row) / per)
              .term("the blended forebay", row -> blend[row] * (rows.downstream(row) - datum))
              .solve();
    } catch (BadInputException unsettled) {
      return Optional.empty();
    }
    LineTailrace encroached = new LineTailrace(fit[0], fit[1], per, datum, fit[2]);
    LineTailrace free =
        new LineTailrace(fit[0] + fit[3], fit[1] + fit[4], per, datum, fit[2] + fit[5]);
    return encroached.rise() < 0 || free.rise() < 0
        ? Optional.empty()
        : Optional.of(new EncroachmentTailrace(encroached, free, ramp));
  }

  private static double squaredError(Tailrace model, TailraceRows rows) {
    double sum = 0;
    for (int row = 0; row < rows.size(); row++) {
      double error =
          model.level(rows.outflow(row), rows.downstream(row), rows.drop(row))
              - rows.tailwater(row);
      sum += error * error;
    }
    return sum;
  }
}
