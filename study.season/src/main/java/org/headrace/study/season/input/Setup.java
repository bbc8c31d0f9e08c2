package org.headrace.study.season.input;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.headrace.api.inflow.InflowRecord;
import org.headrace.api.inflow.MonthlyFlows;
import org.headrace.api.option.Choice;
import org.headrace.api.option.Option;
import org.headrace.api.option.Type;
import org.headrace.api.river.River;
import org.headrace.api.solver.SolverFactory;
import org.headrace.api.study.StudyContext;
import org.headrace.study.season.plan.TrustRegion;
import org.headrace.study.season.policy.Operator;
import org.headrace.study.season.policy.Policy;
import org.headrace.study.season.water.Cascade;

/** A season study, read and checked. Immutable. */
public final class Setup {
  private static final Option<String> SERIES =
      Option.of(
              "series",
              Type.word("mean", "each"),
              "Whether to write only each policy's mean over the replicates, or also each replicate.")
          .orElse("mean");

  public static final List<Option<?>> OPTIONS =
      Stream.<List<Option<?>>>of(
              Calendar.OPTIONS,
              CascadeReader.OPTIONS,
              Sampler.OPTIONS,
              Conditions.OPTIONS,
              PolicyKeys.OPTIONS,
              List.of(Sweep.SWEEP, SERIES))
          .flatMap(List::stream)
          .toList();

  private final StudyContext context;
  private final Calendar calendar;
  private final Cascade cascade;
  private final Conditions conditions;
  private final InflowSource source;
  private final Set<Policy> policies;
  private final Sampler sampler;
  private final List<Sample> samples;
  private final Sweep sweep;

  public Setup(StudyContext context) {
    this.context = context;
    calendar = Calendar.read(context.settings());
    cascade = CascadeReader.read(context, calendar);
    conditions = new Conditions(context, cascade);
    source = InflowSource.read(context, calendar);
    policies =
        PolicyKeys.policies(
            context.settings(), source.history().filter(History::hasReleases).isPresent());
    sampler = new Sampler(context, calendar, source);
    samples = sampler.samples(policies.contains(Policy.RECORDED));
    sweep = Sweep.read(context.settings(), context.river(), cascade);
    List<MonthlyFlows> inflows =
        samples.stream().flatMap(sample -> sample.inflows().stream()).distinct().toList();
    for (Start start : conditions.starts()) {
      Reachability.check(
          conditions.season(cascade, start),
          start,
          inflows,
          conditions.endSource(),
          context.notes());
    }
  }

  /** Makes the plans of some policies, which takes time. */
  public Operator operator(Cascade plants, Start start, Set<Policy> chosen) {
    Choice<SolverFactory> solver = context.settings().get(PolicyKeys.SOLVER);
    return new Operator(
        conditions.season(plants, start),
        chosen,
        sampler.outlook(),
        context.settings().get(PolicyKeys.RULE),
        () -> new TrustRegion(solver, context.notes()));
  }

  public River river() {
    return context.river();
  }

  public Calendar calendar() {
    return calendar;
  }

  public Cascade cascade() {
    return cascade;
  }

  public Conditions conditions() {
    return conditions;
  }

  public InflowRecord record() {
    return source.record();
  }

  public String inflowModel() {
    return sampler.modelName();
  }

  public List<MonthlyFlows> plannedOn() {
    return sampler.outlook().replicates();
  }

  public Set<Policy> policies() {
    return Collections.unmodifiableSet(policies);
  }

  /** The first gives the headline. */
  public List<Sample> samples() {
    return samples;
  }

  public Sweep sweep() {
    return sweep;
  }

  public boolean writesEachReplicate() {
    return context.settings().get(SERIES).equals("each");
  }
}
