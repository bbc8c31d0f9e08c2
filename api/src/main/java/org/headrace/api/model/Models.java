package org.headrace.api.model;

import org.headrace.api.option.Choice;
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
}
