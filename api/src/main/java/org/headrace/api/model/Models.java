package org.headrace.api.model;

import org.headrace.api.option.Choice;
import org.headrace.api.option.Node;
import org.headrace.api.records.Observations;
import org.headrace.api.river.Trajectory;
import org.headrace.api.series.Period;
import org.osgi.annotation.versioning.ProviderType;

/**
 * A study's plant models: loaded from its {@code models} key where that holds them, and otherwise
 * fitted to its {@code calibration} period, once each. Safe to use from several threads.
 */
@ProviderType
public interface Models {
  /** A plant's tailrace, for use in a period. Use outside the fitted range gives a warning. */
  Tailrace tailrace(Choice<TailraceFactory> choice, int plant, Period use);

  /** A plant's HPF, for use in a period. Use outside the fitted range gives a warning. */
  Hpf hpf(Choice<HpfFactory> choice, int plant, Period use);

  /**
   * Gives that warning for a run's own flows and levels, where the records of its period hold none
   * to go by. It covers the models given out so far for that period.
   */
  void checkRange(Trajectory run);

  /** A plant's rows that a tailrace is fitted to or scored on, as in {@link Fitting#rows}. */
  Observations tailraceRows(int plant, Period period);

  /** A plant's rows that an HPF is fitted to or scored on, as in {@link Fitting#rows}. */
  Observations hpfRows(int plant, Period period);

  /** The content of a model file with every model given out so far for this period of use. */
  Node file(Period use);
}
