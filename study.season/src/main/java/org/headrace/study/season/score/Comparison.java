package org.headrace.study.season.score;

import java.util.Map;
import java.util.Optional;
import org.headrace.study.season.input.Sample;
import org.headrace.study.season.input.Start;
import org.headrace.study.season.policy.Operator;
import org.headrace.study.season.policy.Policy;

/** The policies from one start, on one sample. */
public record Comparison(
    Start start, Sample sample, Operator operator, Map<Policy, Outcome> outcomes) {

  /**
   * One policy's energy over another's, replicate by replicate.
   *
   * @param gwh in GWh a year
   * @param base the other's energy
   */
  public record Gain(Spread gwh, Spread base) {
    public double percent() {
      return Spread.percent(gwh.mean(), base.mean());
    }

    /** The standard error of {@link #percent}, in points. */
    public double error() {
      return Spread.percent(gwh.error(), base.mean());
    }

    /** The percentage in each replicate. */
    public Spread range() {
      return gwh.percentOf(base);
    }
  }

  /** Empty unless both policies were run. */
  public Optional<Gain> gain(Policy of, Policy over) {
    Outcome better = outcomes.get(of);
    Outcome base = outcomes.get(over);
    return better == null || base == null
        ? Optional.empty()
        : Optional.of(new Gain(better.energy().minus(base.energy()), base.energy()));
  }

  public String title() {
    int count = sample.replicates().size();
    return "From "
        + start.name()
        + ", "
        + sample.name()
        + " ("
        + count
        + (count == 1 ? " replicate)" : " replicates)");
  }
}
