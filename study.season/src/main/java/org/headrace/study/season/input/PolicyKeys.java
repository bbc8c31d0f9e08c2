package org.headrace.study.season.input;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.headrace.api.option.Choice;
import org.headrace.api.option.Node;
import org.headrace.api.option.Option;
import org.headrace.api.option.Settings;
import org.headrace.api.option.Type;
import org.headrace.api.solver.SolverFactory;
import org.headrace.study.season.policy.Policy;
import org.headrace.study.season.policy.Rule;

/** The keys that choose and set up the policies. */
final class PolicyKeys {
  static final Type<Policy> POLICY =
      Type.word(Arrays.stream(Policy.values()).map(Policy::key).toArray(String[]::new))
          .map(Policy::of);

  private static final Type<Double> SHARE =
      Type.number().where(share -> share >= 0 && share <= 1, "a share from 0 to 100 %");
  private static final Option<Double> HEDGE_BELOW =
      Option.of(
              "hedge-below",
              SHARE,
              "The share of live storage under which the rule releases less than the expected inflow.")
          .orElse("50 %");
  private static final Option<Double> LEAST =
      Option.of(
              "least",
              SHARE,
              "The share of the expected inflow that the rule releases from an empty pool.")
          .orElse("50 %");

  static final Option<List<Policy>> POLICIES =
      Option.of(
          "policies",
          Type.list(POLICY).where(policies -> !policies.isEmpty(), "at least one policy"),
          "The policies to compare. By default, all that the inputs allow.");
  static final Option<Rule> RULE =
      Option.of(
              "rule",
              Type.group(List.of(HEDGE_BELOW, LEAST))
                  .map(keys -> new Rule(keys.get(HEDGE_BELOW), keys.get(LEAST))),
              "How the simple operating rule hedges.")
          .orElse(Node.map());
  static final Option<Choice<SolverFactory>> SOLVER =
      Option.of(
              "solver", Type.service(SolverFactory.class), "The solver for the convex subproblems.")
          .orElse("sparse");
  static final List<Option<?>> OPTIONS = List.of(POLICIES, RULE, SOLVER);

  private PolicyKeys() {}

  static Set<Policy> policies(Settings study, boolean hasReleases) {
    Set<Policy> policies = EnumSet.copyOf(study.find(POLICIES).orElse(List.of(Policy.values())));
    if (!hasReleases && policies.remove(Policy.RECORDED) && study.has(POLICIES)) {
      throw study
          .source(POLICIES)
          .error(
              "the policy 'recorded' needs the releases that were made. Expected an 'outflow' column for every plant, beside the inflow.");
    }
    return policies;
  }
}
