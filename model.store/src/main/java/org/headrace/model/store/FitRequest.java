package org.headrace.model.store;

import java.util.Optional;
import org.headrace.api.Notes;
import org.headrace.api.model.Fitting;
import org.headrace.api.option.Services;
import org.headrace.api.option.Settings;
import org.headrace.api.records.Observations;
import org.headrace.api.study.StudyContext;

/** What one fit is given. It remembers whether the fit depends on the period of use. */
final class FitRequest implements Fitting {
  private final Observations rows;
  private final Optional<Observations> use;
  private final Settings settings;
  private final StudyContext context;
  private volatile boolean askedForUse;

  FitRequest(
      Observations rows, Optional<Observations> use, Settings settings, StudyContext context) {
    this.rows = rows;
    this.use = use;
    this.settings = settings;
    this.context = context;
  }

  boolean askedForUse() {
    return askedForUse;
  }

  @Override
  public Observations rows() {
    return rows;
  }

  @Override
  public Optional<Observations> use() {
    askedForUse = true;
    return use;
  }

  @Override
  public Settings settings() {
    return settings;
  }

  @Override
  public Services services() {
    return context.services();
  }

  @Override
  public Notes notes() {
    return context.notes();
  }
}
