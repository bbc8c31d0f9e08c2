package org.headrace.control.level;

import java.util.Locale;
import org.headrace.api.Dimension;
import org.headrace.api.option.Option;
import org.headrace.api.option.Settings;
import org.headrace.api.option.Type;
import org.headrace.api.regulation.Waterway;

/**
 * The least move that a turbine may make, in m3/s. A fixed band overshoots a small imbalance each
 * time and so keeps a limit cycle going. An adaptive one narrows while the plant rests, down to a
 * quarter, so that a late, small move can settle it.
 *
 * @param halfLife the rest in which the band halves, in s; infinite for a fixed band
 */
record DeadBand(double width, double halfLife) {
  static final Option<Double> WIDTH =
      Option.of(
              "dead-band",
              Type.nonNegative(Dimension.FLOW),
              "The least change of flow that is made.")
          .orElse("2.5 m3/s");

  private static final double NARROWEST = 0.25;

  /** The band after so many seconds without a move. */
  double after(double rest) {
    return width * Math.max(NARROWEST, Math.pow(2, -rest / halfLife));
  }

  /** Refuses a band that a plant's ramp limit would never let it clear. */
  static void check(Waterway waterway, Settings settings) {
    for (int plant : waterway.regulated()) {
      double ramp = TurbineRange.of(waterway, plant, 0).ramp();
      if (settings.get(WIDTH) > ramp) {
        throw settings
            .source(WIDTH)
            .error(
                String.format(
                    Locale.ROOT,
                    "plant %s could never clear this dead band. Expected at most %.3f m3/s, its ramp in one interval.",
                    waterway.river().plant(plant).id(),
                    ramp));
      }
    }
  }
}
